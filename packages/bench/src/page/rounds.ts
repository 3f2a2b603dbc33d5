import { UNDO_MS } from '@state-lab/domain'
import { control, counts, isShown, rows } from './screen.ts'
import { skipAhead } from './timers.ts'
import { frameShowing, settled } from './waiting.ts'

/** The page objects to being left for exactly as long as a write is unanswered. */
const allAnswered = () => dispatchEvent(new Event('beforeunload', { cancelable: true }))

const hasNotice = () => isShown('[aria-label="Notices"] > *')

export async function showsTasks(count: number, rowCount?: number) {
  const rightRows = () => (rowCount === undefined ? rows().length > 0 : rows().length === rowCount)
  await frameShowing(`${count} tasks`, () => counts().total === count && rightRows())
  await settled()
}

/** Clears the completed tasks and lets the offer to undo that expire. */
export async function clearCompleted() {
  control('Clear completed').click()
  await frameShowing('the offer to undo', hasNotice)
  await settled()
  await frameShowing('the write answered', allAnswered)
  skipAhead(UNDO_MS)
  await frameShowing('the offer to undo gone', () => !hasNotice())
}
