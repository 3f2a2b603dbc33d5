import { expect, test } from 'vitest'
import { describeChoices } from '../../build/choices.ts'
import { readAnswers } from './questions.ts'
import { adviceFor } from './stay.ts'

const heap = (value) => ({ heap: { value, low: value, high: value, text: '' } })
const candidates = describeChoices(null).candidates.map((app) => ({
  ...app,
  facts: heap(app.id === 'mobx' ? 20 : 4),
}))

test.each([
  ['zustand', '', 'stay with zustand', 'best'],
  ['zustand', 'rendering=server', 'stay with next-zustand', 'best'],
  ['mobx', 'style=atoms', 'stay with mobx', 'suits'],
  ['redux', '', 'stay with redux-toolkit', 'suits'],
  ['redux-toolkit', '', 'stay with redux-toolkit', 'suits'],
  ['mobx', 'priority=heap', 'move to zustand', 'priority'],
  ['redux', 'state=server', 'move to tanstack-query', 'state'],
  ['recoil', '', 'move to jotai', 'unmaintained'],
  ['recoil', 'state=server', 'move to tanstack-query', 'unmaintained'],
])('someone with %s who answers "%s" is told to %s', (now, query, told, reason) => {
  const answers = readAnswers(new URLSearchParams(query))
  const reachable = now === 'recoil' ? ['jotai'] : []
  const { stay, because, advice } = adviceFor(candidates, now, answers, reachable)
  expect([`${stay ? 'stay with' : 'move to'} ${advice.winner.id}`, because]).toEqual([told, reason])
})
