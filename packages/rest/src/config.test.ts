// Tests config.ts as it comes. A fork leaves this file behind, since its owner edits that one.
import { sampleTasks } from '@state-lab/domain/samples'
import { expect, test } from 'vitest'
import { connect, SETTINGS } from '../test/fake-api.ts'
import { config } from './config.ts'
import { toRaw } from './records.ts'

const asItComes = { ...config, paths: SETTINGS.paths }
const record = { ...toRaw(config, sampleTasks(1)[0]), id: 7 }

test('a task comes back from its record as it was', async () => {
  const tasks = sampleTasks(4)
  const page = await connect(
    tasks.map((task, id) => ({ ...toRaw(config, task), id })),
    asItComes,
  ).load()
  expect(page.tasks()).toEqual(tasks.map((task) => ({ ...task, id: expect.any(String) })))
})

test('an edit sends only what it changes', () => {
  expect(toRaw(config, { title: 'A' })).toEqual({ title: 'A' })
})

test.each([
  [{ createdAt: undefined, created_at: record.createdAt }, /“createdAt” is missing.*created_at/],
  [{ createdAt: '2026-03-01T12:00:00' }, /“createdAt” is "2026-03-01T12:00:00"/],
  [{ priority: 'HIGH' }, /“priority” is "HIGH".*“fields.priority”/],
  [{ completed: 1 }, /“completed” is 1/],
  [{ description: null }, /“description” is null/],
  [{ assignee: { name: 'Design' } }, /“assignee” is {"name":"Design"}/],
  [{ id: undefined, _id: 7 }, /“id” is missing.*“idField”/],
])('a record with %j is an error that names the field and the value', async (odd, message) => {
  await expect(connect([{ ...record, ...odd }], asItComes).load()).rejects.toThrow(message)
})
