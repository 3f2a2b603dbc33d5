import { createTestApi } from '@state-lab/api/testing'
import { type Change, type Delta, removal } from '@state-lab/domain'
import { expect, test } from 'vitest'
import { createActor, fromPromise } from 'xstate'
import { selectTasks } from './derived.ts'
import { submit, tasksMachine } from './tasks.ts'
import { saveMachine } from './tasks/save.ts'

// Edits that you are likely to make to this app.

const { tasks } = createTestApi()

function start(implementations) {
  const machine = tasksMachine.provide({
    actions: { tellNotices() {} },
    ...implementations,
  })
  const actor = createActor(machine, { systemId: 'tasks' }).start()
  actor.send({ type: 'server.snapshot', tasks })
  return actor
}

test('`provide` swaps the request for any promise that may reject', async () => {
  const send = fromPromise<Delta, Change>(() =>
    Promise.reject(new Error('Locked.')),
  )
  const actor = start({
    actors: { save: saveMachine.provide({ actors: { send } }) },
  })

  await expect(submit(actor, removal([tasks[0]]))).rejects.toThrow('Locked.')
  expect(selectTasks(actor.getSnapshot())).toEqual(tasks)
})

test('a guard refuses a change, and its caller is told', async () => {
  const actor = start({ guards: { isNew: () => false } })

  await expect(submit(actor, removal([tasks[0]]))).rejects.toThrow('refused')
  expect(selectTasks(actor.getSnapshot())).toEqual(tasks)
})
