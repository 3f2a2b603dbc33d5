import { type Priority, type Task, TASK_DEFAULTS } from './task.ts'

const SAMPLES: [title: string, description: string, Priority, team: string | null][] = [
  ['Sketch the onboarding flow', 'Three screens at most, each one skippable.', 'high', 'Design'],
  [
    'Fix the login redirect loop',
    'Happens when the cookie expires mid-request.',
    'high',
    'Platform',
  ],
  ['Write the release notes', 'Lead with offline support.', 'normal', 'Docs'],
  ['Book the café for demo day', 'Twenty seats and a projector.', 'low', null],
  ['Add keyboard shortcuts', 'Start with search and new task.', 'normal', 'Frontend'],
  ['Audit colour contrast', 'Both themes, disabled states included.', 'normal', 'Design'],
  ['Rotate the staging certificates', '', 'high', 'Platform'],
  ['Translate the pricing page', 'German and Japanese first.', 'low', 'Docs'],
  ['Shrink the main bundle', 'The chart library can load on demand.', 'normal', 'Frontend'],
  ['Plan the next quarter', '', 'normal', null],
  [
    'Rehearse a database restore',
    'From last night’s backup, into a clean host.',
    'high',
    'Platform',
  ],
  ['Tidy the icon set', 'Remove duplicates and settle on one stroke width.', 'low', 'Design'],
]

const FIRST_CREATED = Date.UTC(2026, 0, 5, 9)

/** The same tasks on every call, each with its own title. Every third is completed. */
export function sampleTasks(count: number): Task[] {
  const tasks: Task[] = []
  for (let round = 1; tasks.length < count; round++) {
    for (const [title, description, priority, assignee] of SAMPLES.slice(0, count - tasks.length)) {
      tasks.push({
        ...TASK_DEFAULTS,
        id: `sample-${tasks.length + 1}`,
        title: round === 1 ? title : `${title} #${round}`,
        description,
        completed: tasks.length % 3 === 2,
        priority,
        assignee,
        createdAt: FIRST_CREATED + tasks.length * 1000,
      })
    }
  }
  return tasks
}
