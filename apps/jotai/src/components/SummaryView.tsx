import { SummaryPanel } from '@state-lab/ui'
import { useAtomValue } from 'jotai'
import { summaryAtom } from '../state/derived.ts'
import { loadAtom } from '../state/sync.ts'

export function SummaryView() {
  useAtomValue(loadAtom)
  const summary = useAtomValue(summaryAtom)
  return <SummaryPanel summary={summary} />
}
