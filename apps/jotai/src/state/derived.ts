import {
  countsOf,
  noticesNow,
  sameIds,
  summaryOf,
  visibleIdsOf,
} from '@state-lab/domain'
import { atom } from 'jotai'
import { selectAtom } from 'jotai/utils'
import { filtersAtom } from './filters.ts'
import { noticesAtom } from './notices.ts'
import { loadAtom } from './sync.ts'
import { tasksAtom } from './tasks.ts'

// `selectAtom` keeps its last array while the new one has the same ids.
export const visibleIdsAtom = selectAtom(
  atom((get) => visibleIdsOf(get(tasksAtom), get(filtersAtom))),
  (ids) => ids,
  sameIds,
)

// An update stops at an atom whose value is the same, as after a rename.
const totalAtom = atom((get) => get(tasksAtom).length)
const completedAtom = atom((get) => countsOf(get(tasksAtom)).completed)

export const countsAtom = atom((get) => ({
  total: get(totalAtom),
  completed: get(completedAtom),
}))

export const hasTasksAtom = atom((get) => get(totalAtom) > 0)

export const summaryAtom = atom((get) => summaryOf(get(tasksAtom)))

/** Retry acts on the tasks as they are now, once they have loaded. */
export const shownNoticesAtom = atom((get) =>
  noticesNow(
    get(noticesAtom),
    get(loadAtom).status === 'ready' ? get(tasksAtom) : undefined,
  ),
)
