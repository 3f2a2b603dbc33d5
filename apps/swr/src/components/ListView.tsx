import { isSaving, taskWithPending } from '@state-lab/domain'
import { TaskList } from '@state-lab/ui'
import { useCounts, useVisibleIds } from '../state/derived.ts'
import { useConfirmed } from '../state/sync.tsx'
import { usePending } from '../state/tasks.tsx'
import { TaskRow } from './TaskRow.tsx'

export function ListView({ detailed }: { detailed: boolean }) {
  const confirmed = useConfirmed()
  const pending = usePending()
  const ids = useVisibleIds()
  const hasTasks = useCounts().total > 0

  // A row that called `useSWR` would render for every task, so the list hands each row its own.
  function renderRow(id: string) {
    const task = taskWithPending(id, confirmed.get(id), pending)
    return task && <TaskRow {...task} saving={isSaving(id, pending)} />
  }

  return <TaskList ids={ids} hasTasks={hasTasks} detailed={detailed} renderRow={renderRow} />
}
