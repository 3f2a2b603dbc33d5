import { fireEvent, screen, waitFor } from '@testing-library/dom'
import { afterEach, expect, test, vi } from 'vitest'

vi.setConfig({ testTimeout: 60_000 })
const patiently = { timeout: 10_000 }

/** A first visit to the whole app, with two tasks on the in-page backend and no mocks. */
async function openApp() {
  vi.resetModules()
  document.body.innerHTML = '<div id="root"></div>'
  history.replaceState(null, '', '?backend=memory&tasks=2')
  await import('./main.tsx')
  await screen.findByText('2 left', {}, patiently)
}

afterEach(() => document.body.replaceChildren())

// A component test sees what a user sees, whatever holds the state.
test('a task is added, completed and saved', async () => {
  await openApp()
  fireEvent.change(screen.getByLabelText('New task'), { target: { value: 'Buy milk' } })
  fireEvent.click(screen.getByRole('button', { name: 'Add task' }))
  await screen.findByText('3 left', {}, patiently)

  fireEvent.click(screen.getByRole('checkbox', { name: 'Buy milk' }))
  await screen.findByText('2 left', {}, patiently)

  await waitFor(() => {
    expect(window.taskBackend?.tasks().at(-1)).toMatchObject({ title: 'Buy milk', completed: true })
    expect(screen.getAllByRole('listitem', { busy: false })).toHaveLength(3)
  }, patiently)
})

test('a delete that fails says so, and brings the task back', async () => {
  await openApp()
  window.taskBackend?.failNextWrite()
  fireEvent.click((await screen.findAllByLabelText(/^Delete /, {}, patiently))[0])

  await screen.findByText(/Couldn’t delete/, {}, patiently)
  await waitFor(() => expect(screen.getAllByRole('listitem')).toHaveLength(2), patiently)
})
