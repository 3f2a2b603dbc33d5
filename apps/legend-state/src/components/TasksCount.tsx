import { useSelector } from '@legendapp/state/react'
import { CountHeading } from '@state-lab/ui'
import { counts$ } from '../state/derived.ts'

export function TasksCount() {
  const counts = useSelector(counts$)
  return <CountHeading {...counts} />
}
