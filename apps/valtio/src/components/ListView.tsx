import { TaskList } from '@state-lab/ui'
import { useSnapshot } from 'valtio'
import { derivedState } from '../state/derived.ts'
import { TaskRow } from './TaskRow.tsx'

export function ListView({ detailed }: { detailed: boolean }) {
  const { visibleIds: ids, hasTasks } = useSnapshot(derivedState)
  return (
    <TaskList
      ids={ids}
      hasTasks={hasTasks}
      detailed={detailed}
      renderRow={(id) => <TaskRow id={id} />}
    />
  )
}
