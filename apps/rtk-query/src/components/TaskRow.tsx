import { edit, isSaving, removal } from '@state-lab/domain'
import { TaskItem } from '@state-lab/ui'
import { memo } from 'react'
import { selectTask } from '../state/derived.ts'
import { useAppSelector } from '../state/store.ts'
import {
  selectPending,
  useDeleteTasksMutation,
  useUpdateTasksMutation,
} from '../state/tasks.ts'

// Selectors stop the renders that the store would cause, and `memo` the list's.
export const TaskRow = memo(function TaskRow({ id }: { id: string }) {
  const task = useAppSelector((state) => selectTask(state, id))
  const saving = useAppSelector((state) => isSaving(id, selectPending(state)))
  const [updateTasks] = useUpdateTasksMutation()
  const [deleteTasks] = useDeleteTasksMutation()

  if (!task) return null
  return (
    <TaskItem
      task={task}
      saving={saving}
      onUpdate={(task, patch) => updateTasks(edit([task], patch))}
      onDelete={(task) => deleteTasks(removal([task]))}
    />
  )
})
