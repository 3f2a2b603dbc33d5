import { CountHeading } from '@state-lab/ui'
import { useAppState } from '../state/store.tsx'

export function TasksCount() {
  const { counts } = useAppState()
  return <CountHeading {...counts} />
}
