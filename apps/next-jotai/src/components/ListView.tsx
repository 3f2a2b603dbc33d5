import { TaskList } from '@state-lab/ui'
import { hasTasksAtom, visibleIdsAtom } from '../state/derived.ts'
import { useHydratedValue } from '../state/hydration.ts'
import { TaskRow } from './TaskRow.tsx'

export function ListView({ detailed }: { detailed: boolean }) {
  const ids = useHydratedValue(visibleIdsAtom)
  const hasTasks = useHydratedValue(hasTasksAtom)
  return (
    <TaskList
      ids={ids}
      hasTasks={hasTasks}
      detailed={detailed}
      renderRow={(id) => <TaskRow id={id} />}
    />
  )
}
