import { readFilters, watchFilters, writeFilters } from '@state-lab/browser'
import type { Filters } from '@state-lab/domain'
import { type ActorRefFrom, fromCallback, fromTransition } from 'xstate'

type Event = {
  type: 'filters.change' | 'filters.navigate'
  patch: Partial<Filters>
}

/** Filters are data with no modes, so their actor runs a reducer instead of a machine. */
export const filtersLogic = fromTransition(
  (filters: Filters, event: Event) => ({ ...filters, ...event.patch }),
  readFilters,
)

type FiltersActor = ActorRefFrom<typeof filtersLogic>

/** A reducer has no effects. This actor keeps the address and the filters in step. */
export const addressLogic = fromCallback(({ system }) => {
  const filters: FiltersActor = system.get('filters')
  // After a stored snapshot is restored, the URL still decides.
  filters.send({ type: 'filters.navigate', patch: readFilters() })
  const subscription = filters.subscribe(({ context }) => writeFilters(context))
  const stopWatching = watchFilters((patch) =>
    filters.send({ type: 'filters.navigate', patch }),
  )
  return () => {
    subscription.unsubscribe()
    stopWatching()
  }
})
