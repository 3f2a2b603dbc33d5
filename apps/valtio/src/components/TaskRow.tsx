import { TaskItem } from '@state-lab/ui'
import { memo } from 'react'
import { useSnapshot } from 'valtio'
import { deleteTask, tasksState, updateTask } from '../state/tasks.ts'

// The snapshot stops renders caused by other tasks; `memo` stops those caused by the list.
export const TaskRow = memo(function TaskRow({ id }: { id: string }) {
  const entry = useSnapshot(tasksState.entries)[id]

  if (!entry?.current) return null
  return (
    <TaskItem
      task={entry.current}
      saving={entry.pending.length > 0}
      onUpdate={updateTask}
      onDelete={deleteTask}
    />
  )
})
