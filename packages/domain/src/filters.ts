export const STATUSES = ['all', 'active', 'completed'] as const
export type Status = (typeof STATUSES)[number]

export const SORTS = ['created', 'title', 'priority'] as const
export type Sort = (typeof SORTS)[number]

export type Filters = { search: string; status: Status; sort: Sort }

export const DEFAULT_FILTERS: Filters = { search: '', status: 'all', sort: 'created' }

/** Reads a query string. Unknown values give the defaults. */
export function parseFilters(query: string): Filters {
  const params = new URLSearchParams(query)
  return {
    search: params.get('search') ?? DEFAULT_FILTERS.search,
    status: STATUSES.find((status) => status === params.get('status')) ?? DEFAULT_FILTERS.status,
    sort: SORTS.find((sort) => sort === params.get('sort')) ?? DEFAULT_FILTERS.sort,
  }
}

/** Writes filters into a query string, leaving out defaults and keeping other parameters. */
export function formatFilters(filters: Filters, query = ''): string {
  const params = new URLSearchParams(query)
  for (const name of ['search', 'status', 'sort'] as const) {
    if (filters[name] === DEFAULT_FILTERS[name]) params.delete(name)
    else params.set(name, filters[name])
  }
  return params.size > 0 ? `?${params}` : ''
}
