import { SummaryPanel } from '@state-lab/ui'
import { useSummary } from '../state/derived.ts'
import { useAppState } from '../state/store.tsx'

export function SummaryView() {
  const summary = useSummary(useAppState().tasks)
  return <SummaryPanel summary={summary} />
}
