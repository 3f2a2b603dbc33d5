import { useComputed } from '@preact/signals-react'
import { useSignals } from '@preact/signals-react/runtime'
import { isSaving, taskWithPending } from '@state-lab/domain'
import { TaskItem } from '@state-lab/ui'
import { memo } from 'react'
import { app } from '../state/store.ts'

// Computeds stop renders caused by other tasks; `memo` stops those caused by the list.
export const TaskRow = memo(function TaskRow({ id }: { id: string }) {
  useSignals()
  const { confirmed, pending, updateTask, deleteTask } = app.tasks
  // These belong to the row and go with it. They may close over `id`, as rows are keyed by it.
  const task = useComputed(() => taskWithPending(id, confirmed.value.get(id), pending.value)).value
  const saving = useComputed(() => isSaving(id, pending.value)).value

  if (!task) return null
  return <TaskItem task={task} saving={saving} onUpdate={updateTask} onDelete={deleteTask} />
})
