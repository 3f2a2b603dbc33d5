import { BulkBar } from '@state-lab/ui'
import { observer } from 'mobx-react-lite'
import { useStore } from '../state/store.ts'

export const BulkActions = observer(function BulkActions() {
  const { counts } = useStore().derived
  const { markAll, clearCompleted } = useStore().tasks
  return <BulkBar {...counts} onMarkAll={markAll} onClearCompleted={clearCompleted} />
})
