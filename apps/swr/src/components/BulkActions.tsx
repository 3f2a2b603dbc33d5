import { countsOf } from '@state-lab/domain'
import { BulkBar } from '@state-lab/ui'
import { useTasks } from '../state/sync.ts'
import { useTaskActions } from '../state/tasks.ts'

export function BulkActions() {
  const { tasks } = useTasks()
  const { markAll, clearCompleted } = useTaskActions()
  return (
    <BulkBar
      {...countsOf(tasks)}
      onMarkAll={(completed) => markAll(tasks, completed)}
      onClearCompleted={() => clearCompleted(tasks)}
    />
  )
}
