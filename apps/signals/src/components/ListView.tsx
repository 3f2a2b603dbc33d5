import { useSignals } from '@preact/signals-react/runtime'
import { TaskList } from '@state-lab/ui'
import { app } from '../state/store.ts'
import { TaskRow } from './TaskRow.tsx'

export function ListView({ detailed }: { detailed: boolean }) {
  useSignals()
  const ids = app.derived.visibleIds.value
  const hasTasks = app.derived.hasTasks.value
  return (
    <TaskList
      ids={ids}
      hasTasks={hasTasks}
      detailed={detailed}
      renderRow={(id) => <TaskRow id={id} />}
    />
  )
}
