import { countsOf, summaryOf, visibleIds } from '@state-lab/domain'
import { atom } from 'jotai'
import { filtersAtom } from './filters.ts'
import { tasksAtom } from './tasks.ts'

export const visibleIdsAtom = atom((get) => visibleIds(get(tasksAtom), get(filtersAtom)))

// An update stops at an atom whose value is the same, so a rename gets no further than these.
const totalAtom = atom((get) => get(tasksAtom).length)
const completedAtom = atom((get) => countsOf(get(tasksAtom)).completed)

export const countsAtom = atom((get) => ({ total: get(totalAtom), completed: get(completedAtom) }))

export const hasTasksAtom = atom((get) => get(totalAtom) > 0)

export const summaryAtom = atom((get) => summaryOf(get(tasksAtom)))
