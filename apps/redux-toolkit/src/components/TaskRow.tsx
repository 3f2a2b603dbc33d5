import { edit, removal } from '@state-lab/domain'
import { TaskItem } from '@state-lab/ui'
import { memo } from 'react'
import { shallowEqual } from 'react-redux'
import { selectIsSaving, selectTask } from '../state/derived.ts'
import { useAppDispatch, useAppSelector } from '../state/store.ts'
import { deleteTasks, updateTasks } from '../state/tasks.ts'

// Selectors stop renders caused by the store; `memo` stops those caused by the list.
export const TaskRow = memo(function TaskRow({ id }: { id: string }) {
  // A task with a pending edit is a new object on every read.
  const task = useAppSelector((state) => selectTask(state, id), shallowEqual)
  const saving = useAppSelector((state) => selectIsSaving(state, id))
  const dispatch = useAppDispatch()

  if (!task) return null
  return (
    <TaskItem
      task={task}
      saving={saving}
      onUpdate={(task, patch) => dispatch(updateTasks(edit([task], patch)))}
      onDelete={(task) => dispatch(deleteTasks(removal([task])))}
    />
  )
})
