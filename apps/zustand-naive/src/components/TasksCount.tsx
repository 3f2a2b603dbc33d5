import { CountHeading } from '@state-lab/ui'
import { selectCounts } from '../state/derived.ts'
import { useStore } from '../state/store.ts'

export function TasksCount() {
  const counts = selectCounts(useStore())
  return <CountHeading {...counts} />
}
