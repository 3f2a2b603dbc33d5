import type { Task } from '@state-lab/domain'
import { SummaryPanel } from '@state-lab/ui'
import { useSummary } from '../state/derived.ts'

export function SummaryView({ tasks }: { tasks: Task[] }) {
  const summary = useSummary(tasks)
  return <SummaryPanel summary={summary} />
}
