import { TaskItem } from '@state-lab/ui'
import { useUnit } from 'effector-react'
import { memo } from 'react'
import { useTask } from '../state/derived.ts'
import { deleteTaskFx, updateTaskFx } from '../state/tasks.ts'

// `useStoreMap` stops renders caused by the stores; `memo` stops those caused by the list.
export const TaskRow = memo(function TaskRow({ id }: { id: string }) {
  const { task, saving } = useTask(id)
  const [editTask, deleteTask] = useUnit([updateTaskFx, deleteTaskFx])

  if (!task) return null
  return (
    <TaskItem
      task={task}
      saving={saving}
      onUpdate={(edited, patch) => editTask({ task: edited, patch })}
      onDelete={deleteTask}
    />
  )
})
