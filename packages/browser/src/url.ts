import { type Filters, formatFilters, parseFilters } from '@state-lab/domain'

export const readFilters = (): Filters => parseFilters(location.search)

/** The address of this page with other filters. */
export const filtersHref = (filters: Filters) =>
  location.pathname + formatFilters(filters, location.search) + location.hash

/** A new status gets a history entry. Typing and sorting replace the current one. */
export function writeFilters(filters: Filters) {
  const current = readFilters()
  if (formatFilters(filters) === formatFilters(current)) return
  try {
    history[filters.status === current.status ? 'replaceState' : 'pushState'](
      null,
      '',
      filtersHref(filters),
    )
  } catch {
    // Safari throws after 100 changes in 10 seconds. The next change catches the address up.
  }
}

/** Calls back on Back and Forward. Returns a function that stops watching. */
export function watchFilters(onChange: (filters: Filters) => void): () => void {
  const onNavigate = () => onChange(readFilters())
  window.addEventListener('popstate', onNavigate)
  return () => window.removeEventListener('popstate', onNavigate)
}
