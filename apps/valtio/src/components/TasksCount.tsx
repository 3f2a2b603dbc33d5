import { CountHeading } from '@state-lab/ui'
import { useSnapshot } from 'valtio'
import { derivedState } from '../state/derived.ts'

export function TasksCount() {
  // A rename makes a new object with the same counts. The snapshot compares the fields read.
  const { counts } = useSnapshot(derivedState)
  return <CountHeading {...counts} />
}
