import { edit, failureNotice, type Task, type TextField, textProblem } from '@state-lab/domain'
import { type RefObject, use, useEffect, useLayoutEffect, useRef } from 'react'
import { shownNotices } from '../notices/shown.ts'
import { HoldRowContext } from './contexts.ts'

const TASK_WENT = 'The task was removed while you were typing.'

type Draft = {
  task: Task
  field: TextField
  /** Undefined while the user has changed nothing. */
  text: string | undefined
  onSave: (text: string) => void
}

/** Saves a draft that has lost its field, or else hands it to the notices. */
function rescue(latest: RefObject<Draft | undefined>, cause: 'view' | 'task') {
  if (!latest.current) return
  const { task, field, text, onSave } = latest.current
  latest.current = undefined
  // An empty title would delete its task, and an empty text is nothing to keep.
  if (text === undefined || (!text && (field === 'title' || cause === 'task'))) return
  const problem = cause === 'task' ? TASK_WENT : textProblem(field, text)
  if (problem) shownNotices.notify(failureNotice(edit([task], { [field]: text }), problem))
  else onSave(text)
}

/**
 * Holds the row while it has a draft. Its field can still go without a blur, when the view changes
 * or the task is deleted. Call the result when the user ends the draft.
 */
export function useDraftRescue(
  frame: RefObject<HTMLElement | null>,
  drafting: boolean,
  draft: Draft,
) {
  const latest = useRef<Draft>(undefined)
  useLayoutEffect(() => {
    latest.current = draft
  })

  const holdRow = use(HoldRowContext)
  const { id } = draft.task
  useLayoutEffect(() => {
    if (!drafting) return
    return holdRow({ id, onViewChange: () => frame.current ?? rescue(latest, 'view') })
  }, [drafting, holdRow, id, frame])

  useEffect(() => {
    if (!drafting) return
    // In a microtask, so that a change of view is heard first.
    const rescueIfGone = () => frame.current ?? rescue(latest, 'task')
    return () => queueMicrotask(rescueIfGone)
  }, [drafting, frame])

  return () => {
    latest.current = undefined
  }
}
