export function Loading() {
  return (
    <div className="panel placeholder">
      <output>Loading tasks…</output>
    </div>
  )
}

export function LoadFailure({ reason, onRetry }: { reason: string; onRetry: () => void }) {
  return (
    <div className="panel placeholder" role="alert">
      <strong>Couldn’t load the tasks</strong>
      <p>{reason}</p>
      <button type="button" className="primary" onClick={() => onRetry()}>
        Retry
      </button>
    </div>
  )
}

export function NoTasks() {
  return (
    <div className="panel placeholder">
      <strong>No tasks yet</strong>
      <p>Add the first one above.</p>
    </div>
  )
}

export function NoMatches() {
  return (
    <div className="panel placeholder">
      <strong>No tasks match</strong>
      <p>Try another search or status.</p>
    </div>
  )
}
