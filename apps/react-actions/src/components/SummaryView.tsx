import { SummaryPanel } from '@state-lab/ui'
import { useSummary } from '../state/derived.ts'

export function SummaryView() {
  const summary = useSummary()
  return <SummaryPanel summary={summary} />
}
