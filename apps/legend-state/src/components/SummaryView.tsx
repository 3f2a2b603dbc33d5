import { useSelector } from '@legendapp/state/react'
import { SummaryPanel } from '@state-lab/ui'
import { getSummary } from '../state/derived.ts'

export function SummaryView() {
  const summary = useSelector(getSummary)
  return <SummaryPanel summary={summary} />
}
