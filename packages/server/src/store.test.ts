import { LIMITS, TASK_DEFAULTS } from '@state-lab/domain'
import { expect, onTestFinished, test } from 'vitest'
import { KEPT_KEYS, openStore } from './store.ts'

function open(seed) {
  const store = openStore({ database: ':memory:', seed })
  onTestFinished(store.close)
  return store
}

const add = (id) => ({ type: 'add', tasks: [{ ...TASK_DEFAULTS, id, title: 'New' }] })

test('a cursor from before the oldest remembered delete gets the whole list', () => {
  const store = open(LIMITS.tasks)
  const start = store.commit({ type: 'remove', ids: [] })
  const ids = Array.from({ length: LIMITS.tasks }, (_, index) => `sample-${index + 1}`)
  const cleared = store.commit({ type: 'remove', ids })
  expect([cleared.full, cleared.removed.length]).toEqual([false, LIMITS.tasks])

  store.commit(add('one-more'))
  store.commit({ type: 'remove', ids: ['one-more'] })
  expect(store.newsSince(start)).toMatchObject({ full: true, tasks: [], removed: [] })
  expect(store.newsSince(cleared)).toMatchObject({ full: false, removed: ['one-more'] })
})

test('only the latest idempotency keys are kept', () => {
  const store = open(0)
  for (let key = 0; key <= KEPT_KEYS; key++) {
    store.commit({ type: 'remove', ids: [] }, { key: `key-${key}` })
  }
  expect(store.commit(add('a'), { key: 'key-1' }).total).toBe(0)
  expect(store.commit(add('a'), { key: 'key-0' }).total).toBe(1)
})
