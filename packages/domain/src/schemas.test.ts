import { expect, test } from 'vitest'
import { LIMITS, textProblem } from './limits.ts'
import { parseWrite } from './schemas.ts'
import { createdAfter, LATEST_TIME, TASK_DEFAULTS } from './task.ts'

test('a title is enough, and is trimmed', () => {
  expect(parseWrite('add', { tasks: [{ title: ' Tea ' }] })).toEqual({
    write: { type: 'add', tasks: [{ ...TASK_DEFAULTS, title: 'Tea' }] },
  })
})

test.each([
  [{ title: ' ' }, 'tasks.0.title: The title must not be blank.'],
  [{ title: 'x'.repeat(501) }, 'tasks.0.title: The title holds at most 500 characters.'],
  [{ title: 'Tea', done: true }, 'tasks.0.done: There is no such field.'],
  [{ title: 'Tea', id: '__proto__' }, 'tasks.0.id: That id is reserved.'],
  [{}, 'tasks.0.title: This field is required.'],
])('a bad task is refused by name (%#)', (task, problem) => {
  expect(parseWrite('add', { tasks: [task] })).toEqual({ problem })
})

test('a list that is too long is refused before its items are read', () => {
  const ids = Array.from({ length: LIMITS.tasks + 1 }, () => 'not an id')
  expect(parseWrite('remove', { ids })).toEqual({
    problem: 'ids: A list holds at most 50,000 tasks.',
  })
})

test('an emoji counts as one character', () => {
  expect(textProblem('title', '🙂'.repeat(500))).toBeUndefined()
  expect(textProblem('title', '🙂'.repeat(501))).toContain('500')
})

test('a task can be added after one from the far future', () => {
  const createdAt = createdAfter(LATEST_TIME)
  expect(parseWrite('add', { tasks: [{ title: 'Tea', createdAt }] })).toHaveProperty('write')
})
