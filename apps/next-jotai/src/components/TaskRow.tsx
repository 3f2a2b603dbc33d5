import { TaskItem } from '@state-lab/ui'
import { useSetAtom } from 'jotai'
import { memo, useMemo } from 'react'
import { useHydratedValue } from '../state/hydration.ts'
import {
  createTaskAtoms,
  deleteTaskAtom,
  updateTaskAtom,
} from '../state/tasks.ts'

// A row reads only its own atoms; `memo` stops renders caused by the list.
export const TaskRow = memo(function TaskRow({ id }: { id: string }) {
  // Atoms made in a component must be memoised. They are freed with the row.
  const { taskAtom, savingAtom } = useMemo(() => createTaskAtoms(id), [id])
  const task = useHydratedValue(taskAtom)
  const saving = useHydratedValue(savingAtom)
  const updateTask = useSetAtom(updateTaskAtom)
  const deleteTask = useSetAtom(deleteTaskAtom)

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
