import { type TextField, textProblem } from '@state-lab/domain'
import {
  type ChangeEvent,
  type KeyboardEvent,
  type RefObject,
  use,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from 'react'
import { describedBy, Problem } from '../Problem.tsx'
import { isComposing } from '../text.ts'
import { HoldRowContext } from './contexts.ts'

type Props = {
  taskId: string
  field: TextField
  label: string
  placeholder?: string
  saved: string
  focusOnMount?: boolean
  /** Where the focus goes after Enter or Escape. Without it the focus stays. */
  focusAfter?: RefObject<HTMLElement | null>
  /** Called only with valid text that the user changed. */
  onSave: (text: string) => void
  onClose?: () => void
}

/** `began` tells an untouched draft from an edit, so leaving a field never reverts a push. */
type Draft = { began: string; text: string }

const focus = (element: HTMLElement | null) => element?.focus()

/** Text edited in place: Enter or blur saves, Escape cancels, and a push leaves the draft alone. */
export function DraftField(props: Props) {
  const { taskId, field, label, placeholder, saved, focusOnMount, focusAfter, onSave, onClose } =
    props
  const [draft, setDraft] = useState<Draft>()
  const handingOverFocus = useRef(false)
  const problemId = useId()
  const multiline = field === 'description'
  const text = draft && (multiline ? draft.text : draft.text.trim())
  const problem = text && textProblem(field, text)

  const hold = use(HoldRowContext)
  const drafting = draft !== undefined
  useLayoutEffect(() => (drafting ? hold(taskId) : undefined), [drafting, hold, taskId])

  function close() {
    setDraft(undefined)
    onClose?.()
  }

  function save() {
    if (problem || handingOverFocus.current) return
    if (text !== undefined && text !== draft?.began && text !== saved) onSave(text)
    close()
  }

  function onKeyDown(event: KeyboardEvent) {
    if (isComposing(event)) return
    const enter = event.key === 'Enter' && !(multiline && event.shiftKey)
    if (!enter && event.key !== 'Escape') return
    event.preventDefault()
    if (enter && problem) return
    if (enter) save()
    else close()
    // Moving the focus blurs this field, which must not save.
    handingOverFocus.current = true
    focusAfter?.current?.focus()
    handingOverFocus.current = false
  }

  const Field = multiline ? 'textarea' : 'input'
  return (
    <div className={`draft draft-${field}`}>
      <Field
        ref={focusOnMount ? focus : undefined}
        aria-label={label}
        placeholder={placeholder}
        dir="auto"
        value={draft?.text ?? saved}
        onFocus={() => setDraft(draft ?? { began: saved, text: saved })}
        onChange={(event: ChangeEvent<{ value: string }>) =>
          setDraft({ began: draft?.began ?? saved, text: event.target.value })
        }
        onKeyDown={onKeyDown}
        onBlur={save}
        {...describedBy(problemId, problem)}
      />
      <Problem id={problemId} message={problem} />
    </div>
  )
}
