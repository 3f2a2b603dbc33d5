import { SummaryPanel } from '@state-lab/ui'
import { useSelector } from '@xstate/react'
import { selectSummary } from '../state/derived.ts'
import { actors } from '../state/store.ts'

export function SummaryView() {
  const summary = useSelector(actors.tasks, selectSummary)
  return <SummaryPanel summary={summary} />
}
