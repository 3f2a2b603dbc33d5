import { isBlank } from './blank.ts'
import type { Change } from './change.ts'
import { TEXT_FIELDS, type TextField, textProblem } from './limits.ts'
import { type Notice, withoutNotice } from './notice.ts'
import { reasonOf } from './sync.ts'
import { countTasks } from './task.ts'

// What a change does to the notices as it is sent, is saved or fails. These are pure, so a
// reducer may call them, and those that have nothing to do return the same array.

/** A change is on its way. If it is a Retry its failure goes, and a delete can be undone. */
export function noticesOnSend(notices: readonly Notice[], change: Change): readonly Notice[] {
  const isRetry = notices.some(({ id }) => id === change.id)
  const rest = withoutOverridden(isRetry ? withoutNotice(notices, change.id) : notices, change)
  return change.type === 'remove' ? withNotice(rest, undoNotice(change)) : rest
}

/** A change was saved. An earlier one to the same field may have failed in the meantime. */
export const noticesOnSave = withoutOverridden

/** Adds a notice. A failed change takes the place of its Undo, and of failures that it overrides. */
export function withNotice(notices: readonly Notice[], notice: Notice): Notice[] {
  const rest = notices.filter(({ id }) => id !== notice.id && id !== undoIdOf(notice))
  return [...(notice.failed ? withoutOverridden(rest, notice.failed.change) : rest), notice]
}

/** It has no button yet, since what Retry may do depends on the tasks: see `noticesNow`. */
export function failureNotice(change: Change, error: unknown): Notice {
  const reason = reasonOf(error)
  const message = `Couldn’t ${attemptOf(change)}. ${reason}`
  return { id: change.id, kind: 'failure', message, failed: { change, reason } }
}

/** The text that an edit gives to a field, if it has any. */
export function typedIn(change: Change): { field: TextField; text: string } | undefined {
  if (change.type !== 'update') return undefined
  const field = TEXT_FIELDS.find((name) => name in change.patch)
  return field && { field, text: change.patch[field] ?? '' }
}

const undoIdOf = ({ id }: { id: string }) => `undo-${id}`

const undoNotice = (removal: Change): Notice => ({
  id: undoIdOf(removal),
  kind: 'info',
  message: `Deleted ${subjectOf(removal)}.`,
  action: { label: 'Undo', change: { ...removal, type: 'add', id: undoIdOf(removal) } },
})

function subjectOf(change: Change) {
  const tasks = Object.values(change.tasks)
  if (tasks.length !== 1) return countTasks(tasks.length)
  const title = tasks[0]?.title ?? ''
  return isBlank(title) ? 'an untitled task' : `“${title}”`
}

function attemptOf(change: Change) {
  const subject = subjectOf(change)
  if (change.type === 'add') return `add ${subject}`
  if (change.type === 'remove') return `delete ${subject}`
  const typed = typedIn(change)
  if (!typed) return `save ${subject}`
  const quoted = typed.field === 'title' && !textProblem(typed.field, typed.text)
  return quoted ? `rename ${subject} to “${typed.text}”` : `save the ${typed.field} of ${subject}`
}

/** Whether `newer` leaves nothing of `older`, for a task that both concern. */
const overrides = (newer: Change, older: Change) =>
  older.madeAt <= newer.madeAt &&
  (older.type === 'update' && newer.type === 'update'
    ? Object.keys(older.patch).every((field) => field in newer.patch)
    : older.type !== 'update' && newer.type !== 'update')

/** Takes out of the failures whatever a newer change decides afresh, so no Retry can undo it. */
function withoutOverridden(notices: readonly Notice[], newer: Change): readonly Notice[] {
  let changed = false
  const rest = notices.flatMap((notice) => {
    if (!notice.failed || !overrides(newer, notice.failed.change)) return notice
    const { change, reason } = notice.failed
    const tasks = Object.entries(change.tasks)
    const left = tasks.filter(([id]) => !(id in newer.tasks))
    if (left.length === tasks.length) return notice
    changed = true
    if (left.length === 0) return []
    return failureNotice({ ...change, tasks: Object.fromEntries(left) }, reason)
  })
  return changed ? rest : notices
}
