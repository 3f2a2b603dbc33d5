import { BulkBar } from '@state-lab/ui'
import { useUnit } from 'effector-react'
import { $completed, $total } from '../state/derived.ts'
import { markAllFx, clearCompletedFx } from '../state/tasks.ts'

export function BulkActions() {
  const counts = useUnit({ total: $total, completed: $completed })
  const [markAll, clearCompleted] = useUnit([markAllFx, clearCompletedFx])
  return (
    <BulkBar
      {...counts}
      onMarkAll={markAll}
      onClearCompleted={clearCompleted}
    />
  )
}
