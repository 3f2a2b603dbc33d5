// A sandboxed frame has no storage and no address of its own, so these take their place.
import type { Memory } from './messages.ts'
import { report } from './report.ts'

/** As in a browser, the items are the object's only enumerable properties. */
class MemoryStorage {
  [key: string]: unknown
  get length() {
    return Object.keys(this).length
  }
  key(index: number) {
    return Object.keys(this)[index] ?? null
  }
  getItem(key: string) {
    return Object.hasOwn(this, key) ? this[key] : null
  }
  setItem(key: string, value: unknown) {
    this[key] = String(value)
    reportMemory()
  }
  removeItem(key: string) {
    delete this[key]
    reportMemory()
  }
  clear() {
    for (const key of Object.keys(this)) this.removeItem(key)
  }
}

/** The real one takes only a real `Storage` as its `storageArea`. */
class MemoryStorageEvent extends Event {
  constructor(type: string, details: StorageEventInit) {
    super(type)
    Object.assign(this, details)
  }
}

const stores = { localStorage: new MemoryStorage(), sessionStorage: new MemoryStorage() }
const visitOf = (path: string | URL, state: unknown = null, base = window.location.href) => ({
  url: new URL(path, base),
  state,
})
let current = visitOf('/')
let past: (typeof current)[] = []
let future: (typeof current)[] = []

const itemsOf = (store: MemoryStorage) =>
  Object.fromEntries(Object.entries(store).map(([key, value]) => [key, String(value)]))

function reportMemory() {
  const memory = {
    path: current.url.pathname + current.url.search,
    localStorage: itemsOf(stores.localStorage),
    sessionStorage: itemsOf(stores.sessionStorage),
  }
  report({ type: 'memory', memory })
}

export function restore({ path, localStorage, sessionStorage }: Memory) {
  current = visitOf(path)
  Object.assign(stores.localStorage, localStorage)
  Object.assign(stores.sessionStorage, sessionStorage)
}

export const history = {
  get state() {
    return current.state
  },
  replaceState(state: unknown, _title: string, path?: string) {
    current = visitOf(path ?? current.url, state, current.url.href)
    reportMemory()
  },
  pushState(state: unknown, title: string, path?: string) {
    past.push(current)
    future = []
    history.replaceState(state, title, path)
  },
  go(steps: number) {
    const visits = [...past, current, ...future]
    const to = past.length + steps
    if (!visits[to]) return
    ;[past, current, future] = [visits.slice(0, to), visits[to], visits.slice(to + 1)]
    reportMemory()
    dispatchEvent(new PopStateEvent('popstate', { state: current.state }))
  },
  back: () => history.go(-1),
  forward: () => history.go(1),
}

export const location = new Proxy(current.url, {
  get: (_, name) =>
    name === 'reload' ? () => report({ type: 'reload' }) : Reflect.get(current.url, name),
})

export function provideStorage() {
  const globals = { ...stores, Storage: MemoryStorage, StorageEvent: MemoryStorageEvent }
  for (const [name, value] of Object.entries(globals)) {
    Object.defineProperty(window, name, { get: () => value, configurable: true })
  }
  // MSW reads it for each request.
  Object.defineProperty(document, 'cookie', { value: '', writable: true })
}

/** Tests type into whatever has the focus, and must not take the real one from the reader. */
export function pretendFocus() {
  let focused: HTMLElement | undefined
  function moveTo(next?: HTMLElement) {
    if (next === focused) return
    focused?.dispatchEvent(new FocusEvent('blur'))
    focused?.dispatchEvent(new FocusEvent('focusout', { bubbles: true }))
    focused = next
    focused?.dispatchEvent(new FocusEvent('focus'))
    focused?.dispatchEvent(new FocusEvent('focusin', { bubbles: true }))
  }
  Object.defineProperty(document, 'activeElement', {
    get: () => (focused?.isConnected ? focused : document.body),
  })
  Object.assign(HTMLElement.prototype, {
    focus(this: HTMLElement) {
      moveTo(this)
    },
    blur(this: HTMLElement) {
      if (this === focused) moveTo()
    },
  })
  // WebKit opens a select's menu even for a test's press, and that menu takes the reader's keys.
  window.addEventListener('mousedown', (press) => {
    if (press.target instanceof HTMLSelectElement) press.preventDefault()
  })
}
