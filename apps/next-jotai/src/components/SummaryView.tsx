import { SummaryPanel } from '@state-lab/ui'
import { summaryAtom } from '../state/derived.ts'
import { useHydratedValue } from '../state/hydration.ts'

export function SummaryView() {
  const summary = useHydratedValue(summaryAtom)
  return <SummaryPanel summary={summary} />
}
