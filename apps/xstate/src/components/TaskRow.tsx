import { edit, isSaving, removal } from '@state-lab/domain'
import { TaskItem } from '@state-lab/ui'
import { useSelector } from '@xstate/react'
import { memo } from 'react'
import { selectTasksById } from '../state/derived.ts'
import { actors } from '../state/store.ts'
import { submit } from '../state/tasks.ts'

// Selectors stop renders caused by the actor; `memo` stops those caused by the list.
export const TaskRow = memo(function TaskRow({ id }: { id: string }) {
  const task = useSelector(actors.tasks, (snapshot) =>
    selectTasksById(snapshot).get(id),
  )
  const saving = useSelector(
    actors.tasks,
    (snapshot) =>
      snapshot.matches('saving') && isSaving(id, snapshot.context.pending),
  )

  if (!task) return null
  return (
    <TaskItem
      task={task}
      saving={saving}
      onUpdate={(task, patch) => submit(actors.tasks, edit([task], patch))}
      onDelete={(task) => submit(actors.tasks, removal([task]))}
    />
  )
})
