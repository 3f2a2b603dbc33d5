import type { Change } from './change.ts'
import { randomId } from './task.ts'

/** How long an `info` notice, such as one with Undo, stays. A failure waits for the user. */
export const UNDO_MS = 8000

/** A message, with a button if it has an action. */
export type Notice = {
  id: string
  kind: 'info' | 'failure'
  message: string
  /** The button sends a change to the tasks, which is plain data, or else runs a function. */
  action?: { label: string } & ({ change: Change } | { run: () => unknown })
  /** Set when a change to the tasks failed. It is stored, so that it outlives the page. */
  failed?: FailedChange
}

export type FailedChange = { change: Change; reason: string }

/** A notice about anything at all: `notice('failure', 'Couldn’t save the project.')`. */
export const notice = (
  kind: Notice['kind'],
  message: string,
  action?: Notice['action'],
): Notice => ({
  id: randomId(),
  kind,
  message,
  ...(action && { action }),
})

export const withoutNotice = (notices: readonly Notice[], id: string): Notice[] =>
  notices.filter((other) => other.id !== id)
