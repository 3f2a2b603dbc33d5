import type { Counts } from '@state-lab/domain'
import { CountHeading } from '@state-lab/ui'
import { memo } from 'react'

// A rename makes a new object with the same counts. As separate props, `memo` compares the numbers.
export const TasksCount = memo(function TasksCount(counts: Counts) {
  return <CountHeading {...counts} />
})
