import { TaskItem } from '@state-lab/ui'
import { useAtomValue, useSetAtom } from 'jotai'
import { memo } from 'react'
import { deleteTaskAtom, savingAtomFamily, taskAtomFamily, updateTaskAtom } from '../state/tasks.ts'

// Atoms stop renders caused by the state; `memo` stops those caused by the list.
export const TaskRow = memo(function TaskRow({ id }: { id: string }) {
  const task = useAtomValue(taskAtomFamily(id))
  const saving = useAtomValue(savingAtomFamily(id))
  const updateTask = useSetAtom(updateTaskAtom)
  const deleteTask = useSetAtom(deleteTaskAtom)

  if (!task) return null
  return <TaskItem task={task} saving={saving} onUpdate={updateTask} onDelete={deleteTask} />
})
