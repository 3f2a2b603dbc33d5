import type { ShownNotice, TextField } from '@state-lab/domain'
import { useSyncExternalStore } from 'react'
import { shownNotices } from '../notices/shown.ts'

function textIn({ failed, needless, replaces }: ShownNotice, taskId: string, field: TextField) {
  // Once somebody else has saved a text, the field shows theirs and the notice both.
  if (failed?.change.type !== 'update' || needless || replaces) return undefined
  const { tasks, patch } = failed.change
  return taskId in tasks && field in patch ? (patch[field] ?? '') : undefined
}

/** The text that failed to save in this field, if any. */
export function useUnsentText(taskId: string, field: TextField) {
  const find = () =>
    shownNotices.get().findLast((notice) => textIn(notice, taskId, field) !== undefined)

  function read() {
    const notice = find()
    return notice && textIn(notice, taskId, field)
  }

  function giveUp() {
    const notice = find()
    if (notice) shownNotices.dismiss(notice.id)
  }

  return { text: useSyncExternalStore(shownNotices.subscribe, read, () => undefined), giveUp }
}
