import { useSignals } from '@preact/signals-react/runtime'
import { BulkBar } from '@state-lab/ui'
import { app } from '../state/store.ts'

export function BulkActions() {
  useSignals()
  const counts = app.derived.counts.value
  const { markAll, clearCompleted } = app.tasks
  return <BulkBar {...counts} onMarkAll={markAll} onClearCompleted={clearCompleted} />
}
