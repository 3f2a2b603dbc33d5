import { isSaving } from '@state-lab/domain'
import { TaskList } from '@state-lab/ui'
import { useSnapshot } from 'valtio'
import { derivedState } from '../state/derived.ts'
import { tasksState } from '../state/tasks.ts'
import { TaskRow } from './TaskRow.tsx'

export function ListView({ detailed }: { detailed: boolean }) {
  const { visibleIds, counts, list } = useSnapshot(derivedState)
  const { pending } = list
  return (
    <TaskList
      ids={visibleIds}
      hasTasks={counts.total > 0}
      detailed={detailed}
      renderRow={(id) => {
        // The row is given the proxy, and takes its own snapshot of it.
        const task = tasksState.byId[id]
        return task && <TaskRow task={task} saving={isSaving(id, pending)} />
      }}
    />
  )
}
