import { useSelector } from '@legendapp/state/react'
import { TaskList } from '@state-lab/ui'
import { counts$, getVisibleIds } from '../state/derived.ts'
import { TaskRow } from './TaskRow.tsx'

export function ListView({ detailed }: { detailed: boolean }) {
  const ids = useSelector(getVisibleIds)
  const hasTasks = useSelector(() => counts$.total.get() > 0)
  return (
    <TaskList
      ids={ids}
      hasTasks={hasTasks}
      detailed={detailed}
      renderRow={(id) => <TaskRow id={id} />}
    />
  )
}
