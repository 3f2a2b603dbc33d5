import { DatabaseSync } from 'node:sqlite'
import { expect, test } from 'vitest'
import { serve, serveInProcess, tempDatabase, write } from '../test/support.ts'

const KILLS = 50
const WRITERS = 4
const BATCH = 5

// The tasks have no ids, so a batch applied twice would show as twice the tasks.
const batch = (title) => ({ type: 'add', tasks: Array.from({ length: BATCH }, () => ({ title })) })

function batchSizes({ tasks }) {
  const batches = Map.groupBy(tasks, ({ title }) => title)
  return new Map(Array.from(batches, ([title, group]) => [title, group.length]))
}

test(`killed ${KILLS} times during writes, it loses none it acknowledged`, async () => {
  const database = tempDatabase()
  const acknowledged = []
  const unanswered = []

  for (let round = 0; round < KILLS; round++) {
    // Nothing else opens the file in between, so each start recovers from the last kill.
    const { backend, kill } = await serveInProcess({ TASKS_DB: database, TASKS_SEED: '0' })
    const { epoch, revision } = await backend.list()
    const killAt = acknowledged.length + 1 + (round % 7)

    async function keepWriting(_, writer) {
      for (let count = 0; ; count++) {
        const key = `${round}-${writer}-${count}`
        try {
          await write(backend, batch(key), { epoch, revision }, key)
        } catch (error) {
          expect(error.message).toMatch(/could not be (reached|read)/)
          return unanswered.push(key)
        }
        // The other writers' requests are under way at this moment.
        if (acknowledged.push(key) === killAt) void kill()
      }
    }
    await Promise.all(Array.from({ length: WRITERS }, keepWriting))
    expect(await kill()).toMatchObject({ signal: 'SIGKILL', stderr: '' })
  }

  const { backend, close } = await serve({ database })
  const list = await backend.list()
  const survived = batchSizes(list)
  expect(acknowledged.filter((key) => !survived.has(key))).toEqual([])
  expect(new Set(survived.values())).toEqual(new Set([BATCH]))
  expect(list.total).toBe(list.tasks.length)

  // Some unanswered writes were committed and some were not. Repeating them settles both kinds.
  let cursor = list
  for (const key of unanswered) cursor = await write(backend, batch(key), cursor, key)
  expect(batchSizes(await backend.list())).toEqual(
    new Map([...acknowledged, ...unanswered].map((key) => [key, BATCH])),
  )

  await close()
  using db = new DatabaseSync(database)
  expect(db.prepare('PRAGMA integrity_check').all()).toEqual([{ integrity_check: 'ok' }])
}, 300_000)
