import { TaskItem } from '@state-lab/ui'
import { memo } from 'react'
import { useTask } from '../state/derived.ts'
import { useTaskActions } from '../state/tasks.ts'

// `select` stops renders caused by the cache; `memo` stops those caused by the list.
export const TaskRow = memo(function TaskRow({ id }: { id: string }) {
  const { task, saving } = useTask(id)
  const { updateTask, deleteTask } = useTaskActions()

  if (!task) return null
  return <TaskItem task={task} saving={saving} onUpdate={updateTask} onDelete={deleteTask} />
})
