import type { Problem } from '../sandbox/messages.ts'
import type { Place } from './Editor.tsx'

const LONGEST = 600

export function ProblemText({
  problem,
  onOpen,
}: {
  problem: Problem
  onOpen: (place: Place) => void
}) {
  const { message, file, line } = problem
  // Testing Library adds the whole page to its messages.
  const [text = ''] = message.split('\nIgnored nodes:')
  return (
    <div className="problem" translate="no">
      {file && (
        <button type="button" onClick={() => onOpen({ file, line })}>
          {line ? `${file}, line ${line}` : file}
        </button>
      )}
      <pre>{text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text.trim()}</pre>
    </div>
  )
}
