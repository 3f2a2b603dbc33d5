import { useSelector } from '@legendapp/state/react'
import { isSaving } from '@state-lab/domain'
import { TaskItem } from '@state-lab/ui'
import { memo } from 'react'
import { getTask } from '../state/derived.ts'
import { deleteTask, pending$, updateTask } from '../state/tasks.ts'

// Selectors stop renders caused by the state; `memo` stops those caused by the list.
export const TaskRow = memo(function TaskRow({ id }: { id: string }) {
  // A selector tracks each observable it calls `get` on, and renders when its result changes.
  const task = useSelector(() => getTask(id))
  const saving = useSelector(() => isSaving(id, pending$.get()))

  if (!task) return null
  return <TaskItem task={task} saving={saving} onUpdate={updateTask} onDelete={deleteTask} />
})
