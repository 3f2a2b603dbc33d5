import { useSelector } from '@legendapp/state/react'
import { BulkBar } from '@state-lab/ui'
import { counts$ } from '../state/derived.ts'
import { clearCompleted, markAll } from '../state/tasks.ts'

export function BulkActions() {
  const counts = useSelector(counts$)
  return <BulkBar {...counts} onMarkAll={markAll} onClearCompleted={clearCompleted} />
}
