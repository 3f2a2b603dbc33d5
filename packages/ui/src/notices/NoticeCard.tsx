import { type ShownNotice, textProblem, typedIn } from '@state-lab/domain'
import { hasLeft } from '../focus.ts'
import { useExpiry } from './useExpiry.ts'

type Props = {
  notice: ShownNotice
  /** Whether this is the button that Ctrl+Z presses. */
  hasKey: boolean
  paused: boolean
  online: boolean
  /** Called with the notice's id when the pointer comes, and with nothing when it goes. */
  onHover: (id?: string) => void
  /** The same for the focus. */
  onFocus: (id?: string) => void
  onAct: () => void
  onDismiss: () => void
}

/** The values to show under the message, by label: what was typed, and what it would replace. */
function valuesOf({ failed, replaces }: ShownNotice): [string, unknown][] {
  if (failed?.change.type !== 'update') return []
  const patch: Record<string, unknown> = failed.change.patch
  if (replaces) {
    return Object.entries(replaces).flatMap(([field, theirs]): [string, unknown][] => [
      [`Unsaved ${field}`, patch[field]],
      [`Saved ${field}`, theirs],
    ])
  }
  const typed = typedIn(failed.change)
  // The message itself quotes a valid title.
  const isQuoted = typed?.field === 'title' && !textProblem('title', typed.text)
  return typed?.text && !isQuoted ? [[`Unsaved ${typed.field}`, typed.text]] : []
}

const textOf = (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value))

export function NoticeCard(props: Props) {
  const { notice, hasKey, onHover, onFocus, onAct, onDismiss } = props
  useExpiry(notice, props, onDismiss)
  if (notice.needless) return null

  const button = notice.action && (
    <button
      type="button"
      aria-keyshortcuts={hasKey ? 'Control+Z Meta+Z' : undefined}
      title={hasKey ? 'Ctrl+Z or ⌘Z' : undefined}
      onClick={onAct}
    >
      {notice.action.label}
    </button>
  )

  return (
    <div
      className="notice"
      role={notice.kind === 'failure' ? 'alert' : undefined}
      onPointerEnter={() => onHover(notice.id)}
      onPointerLeave={() => onHover()}
      onFocus={() => onFocus(notice.id)}
      onBlur={(event) => hasLeft(event) && onFocus()}
    >
      <p>{notice.replaces ? `${notice.message} It has been changed since.` : notice.message}</p>
      {!notice.replaces && button}
      <button type="button" className="icon icon-close" aria-label="Dismiss" onClick={onDismiss} />
      {valuesOf(notice).map(([label, value]) => (
        <label key={label}>
          {label}
          <textarea aria-label={label} dir="auto" readOnly value={textOf(value ?? '')} />
        </label>
      ))}
      {/* Replace comes after both values, where a press that was meant for Retry cannot land. */}
      {notice.replaces && button}
    </div>
  )
}
