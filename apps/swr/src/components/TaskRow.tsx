import type { Task } from '@state-lab/domain'
import { TaskItem } from '@state-lab/ui'
import { memo } from 'react'
import { useTaskActions } from '../state/tasks.tsx'

// A revalidation makes every task a new object. With the fields as props, `memo` compares those.
export const TaskRow = memo(function TaskRow({ saving, ...task }: Task & { saving: boolean }) {
  const { updateTask, deleteTask } = useTaskActions()
  return <TaskItem task={task} saving={saving} onUpdate={updateTask} onDelete={deleteTask} />
})
