import { SummaryPanel } from '@state-lab/ui'
import { useRecoilValue } from 'recoil'
import { summaryState } from '../state/derived.ts'

export function SummaryView() {
  const summary = useRecoilValue(summaryState)
  return <SummaryPanel summary={summary} />
}
