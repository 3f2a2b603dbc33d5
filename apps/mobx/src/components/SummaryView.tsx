import { SummaryPanel } from '@state-lab/ui'
import { observer } from 'mobx-react-lite'
import { useStore } from '../state/store.ts'

export const SummaryView = observer(function SummaryView() {
  const { summary } = useStore().derived
  return <SummaryPanel summary={summary} />
})
