import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { StrictMode } from 'react'
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { loadApp } from './load-app.ts'
import { holdRequest, requests } from './requests.ts'
import { perform } from './time.ts'

export { perform, wait } from './time.ts'

beforeEach(() => {
  vi.useFakeTimers({
    now: 0,
    toFake: ['Date', 'setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'],
  })
  // Redux Toolkit and SWR put work off until the next frame, which here comes at once.
  vi.spyOn(window, 'requestAnimationFrame').mockImplementation((run) => window.setTimeout(run))
  vi.spyOn(window, 'cancelAnimationFrame').mockImplementation((id) => window.clearTimeout(id))
  vi.spyOn(window, 'addEventListener')
  vi.spyOn(console, 'error').mockImplementation(() => {})
  // Each page load defines its state again, which Recoil would report.
  vi.stubEnv('RECOIL_DUPLICATE_ATOM_KEY_CHECKING_ENABLED', 'false')
  localStorage.clear()
  sessionStorage.clear()
})

afterEach(() => {
  closePage()
  const errors = vi.mocked(console.error).mock.calls.slice()
  vi.restoreAllMocks()
  vi.useRealTimers()
  expect(errors).toEqual([])
})

function closePage() {
  cleanup()
  vi.clearAllTimers()
  requests.length = 0
  for (const [type, listener] of vi.mocked(window.addEventListener).mock.calls) {
    window.removeEventListener(type, listener)
  }
}

/** A page load: the modules start afresh with their state, and only storage is kept. */
export async function openPage() {
  closePage()
  vi.resetModules()
  vi.doMock('../network.ts', () => ({ request: holdRequest }))
  const { App } = await loadApp()
  await perform(() => render(<App />, { wrapper: StrictMode }))
}

/** A button by its text, or any control by its label. */
export const control = (name: string) =>
  screen.queryByLabelText<HTMLInputElement>(name) ??
  screen.getByText<HTMLInputElement>(name, { selector: 'button' })

export const press = (name: string) => perform(() => fireEvent.click(control(name)))

export const fill = (name: string, value: string) =>
  perform(() => fireEvent.change(control(name), { target: { value } }))

/** Adds to a field's text, one key at a time. */
export async function type(name: string, text: string) {
  for (const key of text) await fill(name, control(name).value + key)
}

export const pageText = () => document.body.textContent

export const storedItems = (): Record<string, string> =>
  Object.fromEntries(Object.keys(localStorage).map((key) => [key, localStorage.getItem(key) ?? '']))

/** Makes every write to this storage fail for the rest of the test, as when it is full. */
export function fillStorage(name: 'localStorage' | 'sessionStorage') {
  const refuse = () => {
    throw new DOMException('The storage is full.', 'QuotaExceededError')
  }
  // A spy on `setItem` itself would be stored as an item.
  const full = new Proxy(globalThis[name], {
    get(storage, key: string) {
      if (key === 'setItem') return refuse
      return typeof storage[key] === 'function' ? storage[key].bind(storage) : storage[key]
    },
  })
  vi.spyOn(globalThis, name, 'get').mockReturnValue(full)
}

/** Changes storage, and then tells the page as a browser does when another tab has. */
export async function inOtherTab(change: () => void) {
  const before = storedItems()
  change()
  const after = storedItems()
  for (const key of Object.keys({ ...before, ...after })) {
    if (before[key] === after[key]) continue
    const details = { key, newValue: after[key] ?? null, storageArea: localStorage }
    await perform(() => window.dispatchEvent(new StorageEvent('storage', details)))
  }
}
