import type { Notice } from '@state-lab/domain'

type Props = {
  notices: readonly Notice[]
  online: boolean
  /** Undo or Retry was pressed: dismiss the notice and make the change it offers. */
  onAccept: (notice: Notice) => void
  onDismiss: (id: string) => void
}

export function NoticeStack({ notices, online, onAccept, onDismiss }: Props) {
  return (
    <section className="notices" aria-label="Notices" aria-live="polite">
      {notices.map((notice) => (
        <div
          key={notice.id}
          className="notice"
          role={notice.kind === 'failure' ? 'alert' : undefined}
        >
          <p>{notice.message}</p>
          <button type="button" onClick={() => onAccept(notice)}>
            {notice.kind === 'failure' ? 'Retry' : 'Undo'}
          </button>
          <button
            type="button"
            className="icon icon-close"
            aria-label="Dismiss"
            onClick={() => onDismiss(notice.id)}
          />
        </div>
      ))}
      {!online && (
        <div className="notice disconnected">
          <p>
            <strong>Offline</strong> <span>Trying to reconnect…</span>
          </p>
        </div>
      )}
    </section>
  )
}
