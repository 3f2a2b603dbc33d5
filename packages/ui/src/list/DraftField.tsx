import { isBlank, type Task, type TextField, textProblem } from '@state-lab/domain'
import {
  type ChangeEvent,
  type FocusEvent,
  type KeyboardEvent,
  type RefObject,
  useId,
  useRef,
  useState,
} from 'react'
import { hasLeft } from '../focus.ts'
import { afterPress } from '../page/press.ts'
import { describedBy, Problem } from '../Problem.tsx'
import { isComposing } from '../text.ts'
import { useAskBeforeLeaving } from '../useAskBeforeLeaving.ts'
import { useControlProps } from '../useHydrated.ts'
import { useDraftRescue } from './useDraftRescue.ts'
import { useUnsentText } from './useUnsentText.ts'

type Props = {
  task: Task
  field: TextField
  label: string
  placeholder?: string
  focusOnMount?: boolean
  /** Where the focus goes after Enter or Escape. Without it the focus stays. */
  focusAfter?: RefObject<HTMLElement | null>
  /** Called only with valid text that the user changed. A blank title or assignee is empty. */
  onSave: (text: string) => void
  onClose?: () => void
}

/** `began` tells an untouched draft from an edit, so leaving a field never reverts a push. */
type Draft = { began: string; text: string }

function focusAtEnd(element: HTMLInputElement | HTMLTextAreaElement | null) {
  element?.focus()
  element?.setSelectionRange(element.value.length, element.value.length)
}

function tidy(field: TextField, text: string) {
  if (field === 'description') return text
  return isBlank(text) ? '' : text.trim()
}

/** A field knows one kind of line break, and invisible text would only get in the way of typing. */
const editable = (field: TextField, saved: string) =>
  tidy(field, saved) && saved.replaceAll(/\r\n?/g, '\n')

/** Text edited in place: Enter or blur saves, Escape cancels, and a push leaves the draft alone. */
export function DraftField(props: Props) {
  const { task, field, label, placeholder, focusOnMount, focusAfter, onSave, onClose } = props
  // The text of a failed save stays, so that the next edit goes on from it.
  const unsent = useUnsentText(task.id, field)
  const inTask = task[field] ?? ''
  const current = unsent.text ?? inTask
  const failed = current !== inTask
  const saved = editable(field, current)
  const [draft, setDraft] = useState<Draft>()
  const frame = useRef<HTMLDivElement>(null)
  const handingOverFocus = useRef(false)
  const problemId = useId()
  const drafting = draft !== undefined
  const shown = draft?.text ?? saved
  const text = tidy(field, shown)
  const problem = drafting || failed ? textProblem(field, text) : undefined
  const edited = drafting && draft.text !== draft.began
  // Emptying a title deletes its task, whatever it held.
  const changed = edited && text !== current && (!text || text !== tidy(field, draft.began))
  useAskBeforeLeaving(changed)

  // An <input> drops line breaks. The field never changes back, which would cost it the focus.
  const [hasLines, setHasLines] = useState(field === 'description' || saved.includes('\n'))
  if (!hasLines && shown.includes('\n')) setHasLines(true)
  // A title wraps as it does outside its editor.
  const multiline = hasLines || field === 'title'

  const endDraft = useDraftRescue(frame, drafting, {
    task,
    field,
    text: changed ? text : undefined,
    onSave,
  })

  function close() {
    endDraft()
    setDraft(undefined)
    onClose?.()
  }

  function save(wanted: boolean) {
    if (problem || !frame.current) return
    // Typing the saved text back leaves nothing to send.
    if (wanted && failed && text === inTask) unsent.giveUp()
    else if (wanted) onSave(text)
    close()
  }

  function onChange({ target: { value } }: ChangeEvent<{ value: string }>) {
    setDraft({ began: draft?.began ?? saved, text: hasLines ? value : value.replaceAll('\n', ' ') })
  }

  function onBlur(event: FocusEvent) {
    if (hasLeft(event) && !handingOverFocus.current) afterPress(() => save(changed))
  }

  function onKeyDown(event: KeyboardEvent) {
    if (isComposing(event)) {
      // Some browsers end the composition first, and would then break the line.
      if (event.key === 'Enter' && !hasLines) event.preventDefault()
      return
    }
    const enter = event.key === 'Enter' && !(field === 'description' && event.shiftKey)
    if (!enter && event.key !== 'Escape') return
    event.preventDefault()
    if (enter && problem) return
    if (enter) save(changed || failed)
    else close()
    // Moving the focus blurs this field, which must not save.
    handingOverFocus.current = true
    focusAfter?.current?.focus()
    handingOverFocus.current = false
  }

  const Field = multiline ? 'textarea' : 'input'
  return (
    // The styles use `data-text` to size a textarea and to print it whole.
    <div ref={frame} className={`draft draft-${field}`} data-text={shown}>
      <Field
        ref={focusOnMount ? focusAtEnd : undefined}
        {...useControlProps()}
        rows={multiline ? 1 : undefined}
        aria-label={label}
        placeholder={placeholder}
        title={failed ? 'Not saved' : undefined}
        data-failed={failed || undefined}
        enterKeyHint={field === 'title' ? 'done' : undefined}
        dir="auto"
        value={shown}
        onFocus={() => setDraft(draft ?? { began: saved, text: saved })}
        onChange={onChange}
        onKeyDown={onKeyDown}
        onBlur={onBlur}
        {...describedBy(problemId, problem)}
      />
      <Problem id={problemId} message={problem} />
    </div>
  )
}
