import { type Trouble, trouble } from '@state-lab/api/trouble'
import { useState, useSyncExternalStore } from 'react'

const NONE: Trouble = {}
const OFFLINE: Trouble['connection'] & {} = { title: 'Offline', detail: 'Trying to reconnect…' }

/** The notices that are about the list as a whole. */
export function StatusCards({ online }: { online: boolean }) {
  const { connection, warning } = useSyncExternalStore(trouble.subscribe, trouble.get, () => NONE)
  const [dismissed, setDismissed] = useState<string>()
  const status = connection ?? (online ? undefined : OFFLINE)
  return (
    <>
      {warning && warning !== dismissed && (
        <div className="notice" role="alert">
          <p>{warning}</p>
          <button
            type="button"
            className="icon icon-close"
            aria-label="Dismiss"
            onClick={() => setDismissed(warning)}
          />
        </div>
      )}
      {status && (
        <div className="notice disconnected">
          <p>
            <strong>{status.title}</strong> <span>{status.detail}</span>
          </p>
          {status.action && (
            <button type="button" onClick={() => status.action?.run()}>
              {status.action.label}
            </button>
          )}
        </div>
      )}
    </>
  )
}
