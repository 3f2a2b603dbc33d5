import type { Counts } from '@state-lab/domain'

type Props = Counts & {
  onMarkAll: (completed: boolean) => void
  onClearCompleted: () => void
}

export function BulkBar({ total, completed, onMarkAll, onClearCompleted }: Props) {
  if (total === 0) return null
  return (
    <div className="bulk">
      <label>
        <input
          type="checkbox"
          checked={completed === total}
          onChange={(event) => onMarkAll(event.target.checked)}
        />
        Mark all as complete
      </label>
      {completed > 0 && (
        <button type="button" className="quiet" onClick={() => onClearCompleted()}>
          Clear completed
        </button>
      )}
    </div>
  )
}
