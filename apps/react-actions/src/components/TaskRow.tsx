import type { Task } from '@state-lab/domain'
import { TaskItem } from '@state-lab/ui'
import { memo } from 'react'
import { useTaskActions } from '../state/tasks.ts'

// An unchanged task is the same object, and `dispatch` never changes, so `memo` skips its row.
export const TaskRow = memo(function TaskRow({
  task,
  saving,
}: {
  task: Task
  saving: boolean
}) {
  const { updateTask, deleteTask } = useTaskActions()
  return (
    <TaskItem
      task={task}
      saving={saving}
      onUpdate={updateTask}
      onDelete={deleteTask}
    />
  )
})
