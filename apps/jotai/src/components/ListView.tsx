import { TaskList } from '@state-lab/ui'
import { useAtomValue } from 'jotai'
import { hasTasksAtom, visibleIdsAtom } from '../state/derived.ts'
import { loadAtom } from '../state/sync.ts'
import { TaskRow } from './TaskRow.tsx'

export function ListView({ detailed }: { detailed: boolean }) {
  // Suspends until the tasks are loaded, and throws if the load failed.
  useAtomValue(loadAtom)
  const ids = useAtomValue(visibleIdsAtom)
  const hasTasks = useAtomValue(hasTasksAtom)
  return (
    <TaskList
      ids={ids}
      hasTasks={hasTasks}
      detailed={detailed}
      renderRow={(id) => <TaskRow id={id} />}
    />
  )
}
