import { useMemo, useSyncExternalStore } from 'react'

/** Query parameters to write. An undefined one is left out. */
export type Query = Record<string, string | number | undefined>

const listeners = new Set<() => void>()

function subscribe(listener: () => void) {
  listeners.add(listener)
  addEventListener('popstate', listener)
  return () => {
    listeners.delete(listener)
    removeEventListener('popstate', listener)
  }
}

/** The query string is the site's only store, which is what makes every state shareable. */
export function useParams() {
  const search = useSyncExternalStore(subscribe, () => location.search)
  return useMemo(() => new URLSearchParams(search), [search])
}

export function hrefOf(query: Query): string {
  const params = new URLSearchParams()
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined) params.set(name, String(value))
  }
  // Commas and slashes are legal in a query, and keep a shared link readable.
  const search = params.toString().replaceAll('%2C', ',').replaceAll('%2F', '/')
  return search ? `?${search}` : location.pathname
}

/** The current query with some parameters changed. */
export const patched = (patch: Query): Query => ({
  ...Object.fromEntries(new URLSearchParams(location.search)),
  ...patch,
})

/** Goes to another state, which Back undoes. */
export function navigate(query: Query) {
  const href = hrefOf(query)
  if (href !== (location.search || location.pathname)) history.pushState(null, '', href)
  listeners.forEach((listener) => listener())
}

/** Changes a setting of the current state, adding nothing to the history. */
export function adjust(patch: Query) {
  history.replaceState(null, '', hrefOf(patched(patch)))
  listeners.forEach((listener) => listener())
}

export const oneOf = <Option extends string>(options: readonly Option[], value: string | null) =>
  options.find((option) => option === value)

/** A whole number from 0 to `most`, or nothing. */
export const wholeNumber = (value: string | null, most: number) =>
  value !== null && /^\d+$/.test(value) && Number(value) <= most ? Number(value) : undefined
