import type { Write } from '@state-lab/api/protocol'
import { PRIORITIES, type Task, type TaskPatch } from '@state-lab/domain'
import { ASSIGNEES, DESCRIPTIONS, pick, type StepKind, TITLES } from './step.ts'
import type { World } from './world.ts'

const commit = ({ server, sockets }: World, says: string, write: Write) => ({
  says: `Another client ${says}`,
  run() {
    server.commit(write)
    sockets.publish()
  },
})

const patchesFor = (task: Task, number: number): TaskPatch[] => [
  { completed: !task.completed },
  { title: pick(TITLES, number) ?? task.title },
  { priority: pick(PRIORITIES, number) ?? task.priority },
  { description: pick(DESCRIPTIONS, number) ?? '' },
  { assignee: pick(ASSIGNEES, number) || null },
]

export const OTHER_CLIENT_STEPS = {
  otherAdd: {
    weight: 3,
    plan(world, _target, variant) {
      const title = pick(TITLES, variant) ?? ''
      return commit(world, `adds “${title}”`, { type: 'add', tasks: [{ title }] })
    },
  },
  otherEdit: {
    weight: 6,
    plan(world, target, variant) {
      const task = pick(world.server.tasks(), target)
      const patch = task && pick(patchesFor(task, target + variant), variant)
      if (!task || !patch) return undefined
      const says = `sets ${JSON.stringify(patch)} on “${task.title}”`
      return commit(world, says, { type: 'update', ids: [task.id], patch })
    },
  },
  otherDelete: {
    weight: 2,
    plan(world, target) {
      const task = pick(world.server.tasks(), target)
      return task && commit(world, `deletes “${task.title}”`, { type: 'remove', ids: [task.id] })
    },
  },
} satisfies Record<string, StepKind>
