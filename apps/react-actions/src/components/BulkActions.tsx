import { BulkBar } from '@state-lab/ui'
import { useTasks } from '../state/contexts.ts'
import { useCounts } from '../state/derived.ts'
import { useTaskActions } from '../state/tasks.ts'

export function BulkActions() {
  const counts = useCounts()
  const { tasks } = useTasks()
  const { markAll, clearCompleted } = useTaskActions()
  return (
    <BulkBar
      {...counts}
      onMarkAll={(completed) => markAll(tasks, completed)}
      onClearCompleted={() => clearCompleted(tasks)}
    />
  )
}
