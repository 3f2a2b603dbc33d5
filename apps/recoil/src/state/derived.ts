import {
  countsOf,
  noticesNow,
  summaryOf,
  visibleIdsOf,
} from '@state-lab/domain'
import { selector } from 'recoil'
import { filtersState } from './filters.ts'
import { noticesState } from './notices.ts'
import { keepLatest } from './store.ts'
import { loadState } from './sync.ts'
import { tasksState } from './tasks.ts'

// Recoil compares results by identity, so the list renders on every edit.
export const visibleIdsState = selector({
  key: 'visibleIds',
  get: ({ get }) => visibleIdsOf(get(tasksState), get(filtersState)),
  ...keepLatest,
})

// An update stops at a selector whose value is the same, as after a rename.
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
  get: ({ get }) => ({
    total: get(totalState),
    completed: get(completedState),
  }),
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

/** Retry acts on the tasks as they are now, once they have loaded. */
export const shownNoticesState = selector({
  key: 'shownNotices',
  get: ({ get }) =>
    noticesNow(
      get(noticesState),
      get(loadState).status === 'ready' ? get(tasksState) : undefined,
    ),
  ...keepLatest,
})
