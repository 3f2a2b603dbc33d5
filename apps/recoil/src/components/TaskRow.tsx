import { TaskItem } from '@state-lab/ui'
import { memo } from 'react'
import { useRecoilValue } from 'recoil'
import { savingState, taskState, useTaskActions } from '../state/tasks.ts'

// A row reads only its own selectors; `memo` stops renders caused by the list.
export const TaskRow = memo(function TaskRow({ id }: { id: string }) {
  const task = useRecoilValue(taskState(id))
  const saving = useRecoilValue(savingState(id))
  const { updateTask, deleteTask } = useTaskActions()

  if (!task) return null
  return (
    <TaskItem
      task={task}
      saving={saving}
      onUpdate={updateTask}
      onDelete={deleteTask}
    />
  )
})
