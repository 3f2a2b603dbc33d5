import {
  computed,
  createModel,
  type ReadonlySignal,
} from '@preact/signals-react'
import {
  countsOf,
  type Filters,
  summaryOf,
  type Task,
  visibleIdsOf,
} from '@state-lab/domain'

export const DerivedModel = createModel(
  (tasks: ReadonlySignal<Task[]>, filters: ReadonlySignal<Filters>) => {
    // An update stops at a computed whose value is the same, so a rename gets
    // no further than these.
    const total = computed(() => tasks.value.length)
    const completed = computed(() => countsOf(tasks.value).completed)

    return {
      visibleIds: computed(() => visibleIdsOf(tasks.value, filters.value)),
      counts: computed(() => ({
        total: total.value,
        completed: completed.value,
      })),
      hasTasks: computed(() => total.value > 0),
      summary: computed(() => summaryOf(tasks.value)),
    }
  },
)
