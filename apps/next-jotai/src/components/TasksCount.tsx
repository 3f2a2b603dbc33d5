import { CountHeading } from '@state-lab/ui'
import { countsAtom } from '../state/derived.ts'
import { useHydratedValue } from '../state/hydration.ts'

export function TasksCount() {
  const counts = useHydratedValue(countsAtom)
  return <CountHeading {...counts} />
}
