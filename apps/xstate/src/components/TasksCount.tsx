import { CountHeading } from '@state-lab/ui'
import { shallowEqual, useSelector } from '@xstate/react'
import { selectCounts } from '../state/derived.ts'
import { actors } from '../state/store.ts'

export function TasksCount() {
  // A rename makes a new object with the same counts. `shallowEqual` compares the fields.
  const counts = useSelector(actors.tasks, selectCounts, shallowEqual)
  return <CountHeading {...counts} />
}
