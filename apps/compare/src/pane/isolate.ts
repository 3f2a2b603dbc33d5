import { PREFERENCES_KEY, readPreferences, writePreferences } from '@state-lab/browser'

function memoryStorage(): Storage {
  const items = new Map<string, string>()
  return {
    get length() {
      return items.size
    },
    key: (index) => Array.from(items.keys())[index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
    clear: () => items.clear(),
  }
}

/** Cuts the page off from the storage that it would share with the site and the other panes. */
export function isolate() {
  Object.defineProperty(window, 'localStorage', { value: memoryStorage() })
  addEventListener('storage', (event) => event.isTrusted && event.stopImmediatePropagation())

  const theme = new URLSearchParams(location.search).get('theme')
  if (theme === 'light' || theme === 'dark') writePreferences({ ...readPreferences(), theme })

  if (parent === window) return
  // A size smaller than usual, so that a few rows fit under the controls.
  document.documentElement.style.cssText =
    'font: 84%/1.5 Inter, system-ui, sans-serif; scrollbar-width: thin'
  // A frame's history entries are the site's too: Back would step through them first.
  history.pushState = history.replaceState.bind(history)
  // An unanswered write to a pretend server is no reason to ask before leaving the site.
  addEventListener('beforeunload', (event) => event.stopImmediatePropagation())
}

/** Changes the app's theme as another tab would, which every app follows. */
export function setTheme(theme: 'light' | 'dark', beforeChange: () => void) {
  const preferences = readPreferences()
  if (preferences.theme === theme) return
  beforeChange()
  writePreferences({ ...preferences, theme })
  const newValue = localStorage.getItem(PREFERENCES_KEY)
  dispatchEvent(new StorageEvent('storage', { key: PREFERENCES_KEY, newValue }))
}

/** Narrows the search box, and hides the app's label, whose length would push the lists out of line. */
export function fitIntoSite() {
  const search = document.querySelector<HTMLElement>('.filters input')
  if (search) search.style.flexBasis = '6rem'
  const label = document.querySelector<HTMLElement>('.brand span')
  if (!label) return
  label.hidden = true
  // A screen reader lists the landmarks of all frames together.
  for (const landmark of document.querySelectorAll('main, nav, .notices')) {
    landmark.ariaLabel = `${landmark.ariaLabel ?? 'Tasks'}: ${label.textContent}`
  }
}
