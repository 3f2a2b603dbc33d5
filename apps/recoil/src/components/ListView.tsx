import { TaskList } from '@state-lab/ui'
import { useRecoilValue } from 'recoil'
import { hasTasksState, visibleIdsState } from '../state/derived.ts'
import { TaskRow } from './TaskRow.tsx'

export function ListView({ detailed }: { detailed: boolean }) {
  const ids = useRecoilValue(visibleIdsState)
  const hasTasks = useRecoilValue(hasTasksState)
  return (
    <TaskList
      ids={ids}
      hasTasks={hasTasks}
      detailed={detailed}
      renderRow={(id) => <TaskRow id={id} />}
    />
  )
}
