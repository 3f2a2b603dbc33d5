import { CountHeading } from '@state-lab/ui'
import { useRecoilValue } from 'recoil'
import { countsState } from '../state/derived.ts'

export function TasksCount() {
  const counts = useRecoilValue(countsState)
  return <CountHeading {...counts} />
}
