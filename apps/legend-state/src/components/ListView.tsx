import { observer } from '@legendapp/state/react'
import { TaskList } from '@state-lab/ui'
import { getCounts, getVisibleIds } from '../state/derived.ts'
import { TaskRow } from './TaskRow.tsx'

export const ListView = observer(function ListView({
  detailed,
}: {
  detailed: boolean
}) {
  const ids = getVisibleIds()
  return (
    <TaskList
      ids={ids}
      hasTasks={ids.length > 0 || getCounts().total > 0}
      detailed={detailed}
      renderRow={(id) => <TaskRow id={id} />}
    />
  )
})
