import { edit, removal } from '@state-lab/domain'
import { BulkBar } from '@state-lab/ui'
import { shallowEqual, useSelector } from '@xstate/react'
import { selectCounts, selectTasks } from '../state/derived.ts'
import { actors } from '../state/store.ts'
import { submit } from '../state/tasks.ts'

export function BulkActions() {
  const counts = useSelector(actors.tasks, selectCounts, shallowEqual)
  // Reading a snapshot in a handler subscribes to nothing.
  const tasks = () => selectTasks(actors.tasks.getSnapshot())
  return (
    <BulkBar
      {...counts}
      onMarkAll={(completed) =>
        submit(actors.tasks, edit(tasks(), { completed }))
      }
      onClearCompleted={() =>
        submit(actors.tasks, removal(tasks().filter((task) => task.completed)))
      }
    />
  )
}
