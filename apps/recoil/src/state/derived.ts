import { countsOf, summaryOf, visibleIds } from '@state-lab/domain'
import { selector } from 'recoil'
import { filtersState } from './filters.ts'
import { keepLatest } from './store.ts'
import { tasksState } from './tasks.ts'

export const visibleIdsState = selector({
  key: 'visibleIds',
  get: ({ get }) => visibleIds(get(tasksState), get(filtersState)),
  ...keepLatest,
})

// A selector whose inputs are the same gives its cached value, so a rename gets no further than these.
const totalState = selector({
  key: 'total',
  get: ({ get }) => get(tasksState).length,
  ...keepLatest,
})
const completedState = selector({
  key: 'completed',
  get: ({ get }) => countsOf(get(tasksState)).completed,
  ...keepLatest,
})

export const countsState = selector({
  key: 'counts',
  get: ({ get }) => ({ total: get(totalState), completed: get(completedState) }),
  ...keepLatest,
})

export const hasTasksState = selector({
  key: 'hasTasks',
  get: ({ get }) => get(totalState) > 0,
  ...keepLatest,
})

export const summaryState = selector({
  key: 'summary',
  get: ({ get }) => summaryOf(get(tasksState)),
  ...keepLatest,
})
