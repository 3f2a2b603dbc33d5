import { act, fireEvent, render, screen } from '@testing-library/react'
import { expect, test, vi } from 'vitest'

const products = [{ id: 'tea', name: 'Tea', price: 680 }]

/** Loads the app's modules afresh, so that a store in one of them starts empty. */
async function renderApp() {
  vi.resetModules()
  vi.stubGlobal('fetch', async () => Response.json(products))
  const { App } = await import('./App.tsx')
  // Awaited, so that a component which suspends can go on.
  await act(async () => render(<App />))
}

async function press(name: string) {
  const button = await screen.findByRole('button', { name })
  await act(async () => fireEvent.click(button))
}

// A component test sees what a user sees, whatever holds the state.
test(
  'a product that is added shows in the cart and in the header',
  { timeout: 30_000 },
  async () => {
    await renderApp()
    await press('Add Tea')
    await press('One more Tea')

    expect(await screen.findByText('Tea × 2')).toBeDefined()
    expect(await screen.findByText('2 in cart · $13.60')).toBeDefined()
  },
)

test('a product that is removed leaves the cart empty', async () => {
  await renderApp()
  await press('Add Tea')
  expect(await screen.findByText('Tea × 1')).toBeDefined()

  await press('Remove Tea')
  expect(await screen.findByText('Your cart is empty.')).toBeDefined()
})
