import { TaskList } from '@state-lab/ui'
import { observer } from 'mobx-react-lite'
import { useStore } from '../state/store.ts'
import { TaskRow } from './TaskRow.tsx'

export const ListView = observer(function ListView({
  detailed,
}: {
  detailed: boolean
}) {
  const { derived } = useStore()
  // Read here, because `renderRow` runs later, outside this observer.
  const { byId } = derived
  return (
    <TaskList
      ids={derived.visibleIds}
      hasTasks={byId.size > 0}
      detailed={detailed}
      renderRow={(id) => {
        const task = byId.get(id)
        return task && <TaskRow task={task} />
      }}
    />
  )
})
