import type { Counts } from '@state-lab/domain'
import { ignoreRejection } from './ignore-rejection.ts'
import { useControlProps } from './useHydrated.ts'

type Props = Counts & {
  onMarkAll: (completed: boolean) => unknown
  onClearCompleted: () => unknown
}

export function BulkBar({ total, completed, onMarkAll, onClearCompleted }: Props) {
  const control = useControlProps()
  if (total === 0) return null
  return (
    <div className="bulk">
      <label>
        <input
          {...control}
          type="checkbox"
          checked={completed === total}
          onChange={(event) => ignoreRejection(onMarkAll(event.target.checked))}
        />
        Mark all as complete
      </label>
      {completed > 0 && (
        <button type="button" className="quiet" onClick={() => ignoreRejection(onClearCompleted())}>
          Clear completed
        </button>
      )}
    </div>
  )
}
