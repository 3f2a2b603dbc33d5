import { BulkBar } from '@state-lab/ui'
import { useSetAtom } from 'jotai'
import { countsAtom } from '../state/derived.ts'
import { useHydratedValue } from '../state/hydration.ts'
import { clearCompletedAtom, markAllAtom } from '../state/tasks.ts'

export function BulkActions() {
  const counts = useHydratedValue(countsAtom)
  const markAll = useSetAtom(markAllAtom)
  const clearCompleted = useSetAtom(clearCompletedAtom)
  return (
    <BulkBar
      {...counts}
      onMarkAll={markAll}
      onClearCompleted={clearCompleted}
    />
  )
}
