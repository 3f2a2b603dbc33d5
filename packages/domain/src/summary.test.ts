import { expect, test } from 'vitest'
import { sampleTasks } from './samples.ts'
import { percentComplete, summaryOf } from './summary.ts'

test('the summary groups by assignee, unassigned last, and by priority, high first', () => {
  expect(summaryOf(sampleTasks(4))).toEqual({
    overall: { total: 4, completed: 1 },
    byAssignee: [
      { assignee: 'Design', total: 1, completed: 0 },
      { assignee: 'Docs', total: 1, completed: 1 },
      { assignee: 'Platform', total: 1, completed: 0 },
      { assignee: null, total: 1, completed: 0 },
    ],
    byPriority: [
      { priority: 'high', total: 2, completed: 0 },
      { priority: 'normal', total: 1, completed: 1 },
      { priority: 'low', total: 1, completed: 0 },
    ],
  })
})

test.each([
  [0, 0, 0],
  [1, 1000, 1],
  [2, 3, 67],
  [999, 1000, 99],
  [5, 5, 100],
])('%i of %i is %i percent', (completed, total, percent) => {
  expect(percentComplete({ completed, total })).toBe(percent)
})
