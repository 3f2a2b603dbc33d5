import { isBlank, textProblem } from '@state-lab/domain'
import { type KeyboardEvent, type SubmitEvent, useEffect, useId, useRef, useState } from 'react'
import { ignoreRejection } from './ignore-rejection.ts'
import { confirmIfUnseen } from './page/confirm-add.ts'
import { describedBy, Problem } from './Problem.tsx'
import { isComposing } from './text.ts'
import { useAskBeforeLeaving } from './useAskBeforeLeaving.ts'
import { useEarlyText } from './useEarlyText.ts'

type Props = {
  /** Called with a trimmed title that is neither blank nor too long. */
  onAdd: (title: string) => unknown
  /** A Server Action, to which the browser posts the `title` field until the page has hydrated. */
  action?: (form: FormData) => void
  /** Posted with the title as `key`, so that the action can tell a double click from two tasks. */
  formKey?: string | undefined
  /** What that action turned down, for the page that answers it. */
  refusal?: { title: string; reason: string } | undefined
}

export function NewTaskForm({ onAdd, action, formKey, refusal }: Props) {
  const [draft, setDraft] = useState(refusal?.title ?? '')
  const [input, early] = useEarlyText('New task', setDraft)
  const confirmation = useRef<HTMLParagraphElement>(null)
  const problemId = useId()
  const title = isBlank(draft) ? '' : draft.trim()
  const problem = textProblem('title', title)
  const message = problem ?? (draft === refusal?.title ? refusal.reason : undefined)
  useAskBeforeLeaving(title !== '')

  useEffect(() => {
    // On a server-rendered page, the user may have begun somewhere else.
    if (document.activeElement === document.body) input.current?.focus({ preventScroll: true })
  }, [input])

  function submit(event: SubmitEvent) {
    event.preventDefault()
    if (problem) return
    if (title && confirmation.current) confirmIfUnseen(title, confirmation.current)
    if (title) ignoreRejection(onAdd(title))
    else input.current?.focus()
    setDraft('')
  }

  function ignoreComposingEnter(event: KeyboardEvent) {
    if (event.key === 'Enter' && isComposing(event)) event.preventDefault()
  }

  return (
    // Before hydration, Enter would load the page again. With the dialog method it does nothing.
    <form className="new-task" {...(action ? { action } : { method: 'dialog' })} onSubmit={submit}>
      <input
        ref={input}
        type="text"
        name="title"
        aria-label="New task"
        placeholder="What needs doing?"
        autoComplete="off"
        dir="auto"
        value={early ?? draft}
        onChange={(event) => setDraft(event.target.value)}
        onKeyDown={ignoreComposingEnter}
        {...describedBy(problemId, message)}
      />
      <button type="submit" className="primary">
        Add task
      </button>
      {formKey && <input type="hidden" name="key" value={formKey} />}
      <Problem id={problemId} message={message} />
      <p ref={confirmation} className="added" aria-live="polite" />
    </form>
  )
}
