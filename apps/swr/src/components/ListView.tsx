import { isSaving, tasksById } from '@state-lab/domain'
import { TaskList } from '@state-lab/ui'
import { useMemo } from 'react'
import { useVisibleIds } from '../state/derived.ts'
import { useStore } from '../state/store.ts'
import { useTasks } from '../state/sync.ts'
import { TaskRow } from './TaskRow.tsx'

export function ListView({ detailed }: { detailed: boolean }) {
  const { tasks } = useTasks()
  const byId = useMemo(() => tasksById(tasks), [tasks])
  const ids = useVisibleIds()
  const pending = useStore((state) => state.pending)

  // A row that called `useSWR` would render for every task, so the list hands
  // each row its own.
  function renderRow(id: string) {
    const task = byId.get(id)
    return task && <TaskRow task={task} saving={isSaving(id, pending)} />
  }

  return (
    <TaskList
      ids={ids}
      hasTasks={tasks.length > 0}
      detailed={detailed}
      renderRow={renderRow}
    />
  )
}
