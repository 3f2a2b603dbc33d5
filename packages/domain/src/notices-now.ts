import { failureNotice, typedIn } from './change-notices.ts'
import type { Change, Edit } from './change.ts'
import { textProblem } from './limits.ts'
import type { FailedChange, Notice } from './notice.ts'
import { type TasksById, tasksById } from './sync.ts'
import type { Task, TaskPatch } from './task.ts'

export type ShownNotice = Notice & {
  /** The tasks are already as the failed change would leave them, so it is not shown. */
  needless?: true
  /** What somebody else has saved since, which the button would replace. */
  replaces?: TaskPatch
}

/**
 * The notices to show, with each failed change fitted to the tasks as they are now. `tasks` is
 * undefined until they have loaded. With no failed change, the same array comes back.
 */
export function noticesNow(
  notices: readonly Notice[],
  tasks: readonly Task[] | undefined,
): readonly ShownNotice[] {
  if (!notices.some(({ failed }) => failed)) return notices
  const current = tasks && tasksById(tasks)
  // A task whose own add failed is not gone: Retry all adds it, and then makes its edits.
  const unadded = tasksById(
    notices.flatMap(({ failed }) =>
      failed?.change.type === 'add' ? Object.values(failed.change.tasks) : [],
    ),
  )
  return notices.map((notice) => {
    if (!notice.failed) return notice
    if (current) return { ...notice, ...retryOf(notice.failed, current, unadded) }
    // Only an add is sure to harm nothing that the user has not seen.
    const { change } = notice.failed
    return change.type === 'add' ? { ...notice, action: { label: 'Retry', change } } : notice
  })
}

function retryOf(
  { change, reason }: FailedChange,
  current: TasksById,
  unadded: TasksById,
): Partial<ShownNotice> {
  const before = Object.values(change.tasks)
  const about = (tasks: Task[]) => ({ ...change, tasks: Object.fromEntries(tasksById(tasks)) })

  function retry(tasks: Task[]): Partial<ShownNotice> {
    if (tasks.length === 0) return { needless: true }
    const left = about(tasks)
    return {
      message: failureNotice(left, reason).message,
      action: { label: 'Retry', change: left },
    }
  }

  if (change.type === 'add') return retry(before.filter(({ id }) => !current.has(id)))
  if (change.type === 'remove') {
    // A task that has been reopened is wanted after all. Undo brings the others back as they are.
    const isReopened = (was: Task) => was.completed && !current.get(was.id)?.completed
    return retry(before.flatMap((was) => (isReopened(was) ? [] : (current.get(was.id) ?? []))))
  }

  const typed = typedIn(change)
  if (typed && textProblem(typed.field, typed.text)) return {}
  const nowOf = ({ id }: Task) => current.get(id) ?? unadded.get(id)
  const [only] = before
  if (only && before.length === 1) {
    const now = nowOf(only)
    if (!now) {
      const restored: Change = { ...about([{ ...only, ...change.patch }]), type: 'add' }
      return { action: { label: 'Restore', change: restored } }
    }
    const theirs = changedByOthers(change, only, now)
    if (theirs.length > 0) {
      const replaces = Object.fromEntries(theirs.map((field) => [field, now[field]]))
      return { replaces, action: { label: 'Replace', change: about([now]) } }
    }
  }
  // A bulk edit leaves alone the tasks that somebody else has decided on since.
  return retry(
    before.flatMap((was) => {
      const now = nowOf(was)
      const isOpen = now && unsaved(change, now).length > 0
      return isOpen && changedByOthers(change, was, now).length === 0 ? now : []
    }),
  )
}

const differ = (a: unknown, b: unknown) => a !== b && JSON.stringify(a) !== JSON.stringify(b)

/** The edit's fields that do not have its values. */
const unsaved = ({ patch }: Edit, now: Task) =>
  (Object.keys(patch) as (keyof TaskPatch)[]).filter((field) => differ(now[field], patch[field]))

const changedByOthers = (change: Edit, was: Task, now: Task) =>
  unsaved(change, now).filter((field) => differ(now[field], was[field]))
