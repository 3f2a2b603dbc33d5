import { type Filters, formatFilters, parseFilters } from '@state-lab/domain'

const RETRY_MS = 1000

/** The filters that the app last read or wrote, as a query string. */
let known: string | undefined
/** True during a write of ours, which the app already knows of. */
let writing = false
let stopRetrying: (() => void) | undefined
/** Filters that the browser refused to put in the URL, and the URL that it kept. */
let refused: { filters: Filters; at: string } | undefined

const inUrl = () => formatFilters(parseFilters(location.search))
const pageAndFilters = () => location.pathname + inUrl()

export function readFilters(): Filters {
  known = inUrl()
  return parseFilters(location.search)
}

/** The filters to build a change on: the URL's, or those that it has yet to catch up with. */
export const currentFilters = () =>
  refused?.at === location.href ? refused.filters : parseFilters(location.search)

/** The URL of this page with other filters. */
export const filtersHref = (filters: Filters) =>
  location.pathname + formatFilters(filters, location.search) + location.hash

/**
 * A new status gets a history entry. Typing and sorting replace the current one. By default the entry
 * keeps what a router has put in it. Next.js follows a URL only if it comes with `null`.
 */
export function writeFilters(filters: Filters, state: unknown = history.state) {
  const query = formatFilters(filters)
  // An effect may run again with the same filters, after a router has gone to another URL.
  if (query === known && !stopRetrying) return
  stopRetrying?.()
  known = query
  if (query === inUrl()) return

  const before = location.href
  const sameStatus = filters.status === parseFilters(location.search).status
  writing = true
  try {
    history[sameStatus ? 'replaceState' : 'pushState'](state, '', filtersHref(filters))
  } catch {
    // After a burst of changes Safari throws, and other browsers ignore the call.
  }
  writing = false
  if (location.href === before) retryLater({ ...filters }, state)
}

/** Back, Forward and a router each choose a URL, which an older change must not overwrite. */
function retryLater(filters: Filters, state: unknown) {
  const refusedAt = location.href
  refused = { filters, at: refusedAt }
  const timer = setTimeout(
    () => (location.href === refusedAt ? writeFilters(filters, state) : stop()),
    RETRY_MS,
  )
  function stop() {
    clearTimeout(timer)
    window.removeEventListener('popstate', stop)
    stopRetrying = refused = undefined
  }
  window.addEventListener('popstate', stop)
  stopRetrying = stop
}

/**
 * Calls back on Back and Forward, and when a router sets another page or other filters.
 * Returns a function that stops watching.
 */
export function watchFilters(onChange: (filters: Filters) => void): () => void {
  const watching = new AbortController()
  const { signal } = watching
  // The URL may have changed while nothing was watching.
  let seen = location.pathname + (known ?? inUrl())

  function report() {
    seen = pageAndFilters()
    onChange(readFilters())
  }

  function check() {
    if (writing) seen = pageAndFilters()
    // Later, because a router may set the URL while React commits, when no state may be set.
    else queueMicrotask(() => !signal.aborted && seen !== pageAndFilters() && report())
  }

  check()
  window.addEventListener('popstate', report, { signal })
  // `popstate` tells only of Back and Forward. The Navigation API also tells of a router's links.
  window.navigation?.addEventListener(
    'currententrychange',
    ({ navigationType }) => navigationType !== 'traverse' && check(),
    { signal },
  )
  return () => watching.abort()
}
