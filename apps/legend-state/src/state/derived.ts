import {
  countsOf,
  noticesNow,
  summaryOf,
  visibleIdsOf,
} from '@state-lab/domain'
import { filters$ } from './filters.ts'
import { notices$ } from './notices.ts'
import { sync$ } from './sync.ts'
import { copyTasks, tasks$ } from './tasks.ts'

// An `observer` tracks each `get` in the functions that it calls. These are not
// `computed`, which reruns on every `set` even inside a batch: once for each
// task, in a bulk edit.

const getTasks = () => Object.values(tasks$.get())

export const getVisibleIds = () => visibleIdsOf(getTasks(), filters$.get())

export const getCounts = () => countsOf(getTasks())

export const getSummary = () => summaryOf(getTasks())

/** Retry acts on the tasks as they are now, once they have loaded. */
export function getNotices() {
  const notices = notices$.get()
  // With no failure, this does not read the tasks, and so does not track them.
  const needsTasks =
    sync$.load.status.get() === 'ready' && notices.some(({ failed }) => failed)
  return noticesNow(notices, needsTasks ? copyTasks() : undefined)
}
