import { CountHeading } from '@state-lab/ui'
import { useCounts } from '../state/derived.ts'

export function TasksCount() {
  const counts = useCounts()
  return <CountHeading {...counts} />
}
