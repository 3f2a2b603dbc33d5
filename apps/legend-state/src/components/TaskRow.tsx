import { observer, useSelector } from '@legendapp/state/react'
import { isSaving } from '@state-lab/domain'
import { TaskItem } from '@state-lab/ui'
import { deleteTask, pending$, task$, updateTask } from '../state/tasks.ts'

// `observer` subscribes to each observable that the render calls `get` on, and
// includes `memo`.
export const TaskRow = observer(function TaskRow({ id }: { id: string }) {
  const task = task$(id).get()
  // A selector renders only when its result changes.
  const saving = useSelector(() => isSaving(id, pending$.get()))

  if (!task) return null
  return (
    <TaskItem
      // The task changes in place, so a child that is not an observer gets a copy.
      task={{ ...task }}
      saving={saving}
      onUpdate={updateTask}
      onDelete={deleteTask}
    />
  )
})
