import { summaryOf } from '@state-lab/domain'
import { SummaryPanel } from '@state-lab/ui'
import { useSnapshot } from 'valtio'
import { tasksState } from '../state/tasks.ts'

export function SummaryView() {
  const summary = summaryOf(useSnapshot(tasksState).all)
  return <SummaryPanel summary={summary} />
}
