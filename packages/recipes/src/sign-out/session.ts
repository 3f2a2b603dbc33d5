// A mock of your sign-in library. Tabs share the session, as they would a cookie.

export const USERS = ['Editor', 'Reviewer'] as const

export type User = (typeof USERS)[number]

/** Several of these pages can share one host. In your app, make this a constant. */
export const APP_NAME = location.pathname

const KEY = `session:${APP_NAME}`

const changes = new EventTarget()

export function currentUser(): User | null {
  try {
    return USERS.find((user) => user === localStorage.getItem(KEY)) ?? null
  } catch (cause) {
    document.body.textContent = 'This page needs localStorage, which the browser has blocked.'
    throw cause
  }
}

let announced = currentUser()

function announce() {
  if (announced === currentUser()) return
  announced = currentUser()
  changes.dispatchEvent(new Event('change'))
}

window.addEventListener('storage', announce)

export function signIn(user: User) {
  localStorage.setItem(KEY, user)
  announce()
}

export function signOut() {
  expireSession()
  announce()
}

/** Ends the session and tells no page, as when a cookie runs out overnight. */
export const expireSession = () => localStorage.removeItem(KEY)

/** Calls back when the user changes, in this tab or another. Returns a function that stops it. */
export function onUserChange(listener: (user: User | null) => void) {
  const onChange = () => listener(announced)
  changes.addEventListener('change', onChange)
  return () => changes.removeEventListener('change', onChange)
}
