import { isSaving } from '@state-lab/domain'
import { TaskItem } from '@state-lab/ui'
import { shallowEqual, useSelector } from '@xstate/react'
import { memo } from 'react'
import { selectTask } from '../state/derived.ts'
import { actors } from '../state/store.ts'

// Selectors stop renders caused by the actor; `memo` stops those caused by the list.
export const TaskRow = memo(function TaskRow({ id }: { id: string }) {
  const task = useSelector(actors.tasks, (snapshot) => selectTask(snapshot, id), shallowEqual)
  const saving = useSelector(actors.tasks, (snapshot) => isSaving(id, snapshot.context.pending))

  if (!task) return null
  return (
    <TaskItem
      task={task}
      saving={saving}
      onUpdate={(task, patch) => actors.tasks.send({ type: 'updateTask', task, patch })}
      onDelete={(task) => actors.tasks.send({ type: 'deleteTask', task })}
    />
  )
})
