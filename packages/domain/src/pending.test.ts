import { expect, test } from 'vitest'
import { addition, edit, removal } from './change.ts'
import { isSaving, tasksWithPending, taskWithPending } from './pending.ts'
import { sampleTasks } from './samples.ts'

const [a, b, c] = sampleTasks(3)

test('changes apply in the order they were made', () => {
  const pending = [edit([a], { title: 'First' }), edit([a], { title: 'Second', completed: true })]
  expect(tasksWithPending([a, b], pending)).toEqual([{ ...a, title: 'Second', completed: true }, b])
})

test('an untouched task stays the same object', () => {
  expect(taskWithPending(b.id, b, [edit([a], { completed: true })])).toBe(b)
})

test('an add that a push has already confirmed shows once, as the server has it', () => {
  const confirmed = { ...c, title: 'Renamed elsewhere' }
  expect(tasksWithPending([confirmed], [addition([c])])).toEqual([confirmed])
})

test('an edit does not bring back a task that is gone', () => {
  expect(tasksWithPending([], [edit([a], { completed: true })])).toEqual([])
})

test('a delete and its undo, both unanswered, show the task', () => {
  expect(tasksWithPending([a], [removal([a])])).toEqual([])
  expect(tasksWithPending([a], [removal([a]), addition([a])])).toEqual([a])
})

test('only the tasks of an unanswered change are saving', () => {
  const pending = [edit([a, b], { completed: true })]
  expect([a, b, c].map(({ id }) => isSaving(id, pending))).toEqual([true, true, false])
})
