import { BulkBar } from '@state-lab/ui'
import { shallowEqual, useSelector } from '@xstate/react'
import { selectCounts } from '../state/derived.ts'
import { actors } from '../state/store.ts'

export function BulkActions() {
  const counts = useSelector(actors.tasks, selectCounts, shallowEqual)
  return (
    <BulkBar
      {...counts}
      onMarkAll={(completed) => actors.tasks.send({ type: 'markAll', completed })}
      onClearCompleted={() => actors.tasks.send({ type: 'clearCompleted' })}
    />
  )
}
