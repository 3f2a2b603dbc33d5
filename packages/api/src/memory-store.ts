import {
  byCreation,
  createdAfter,
  isBlank,
  LIMITS,
  randomId,
  type Task,
  type TaskPatch,
  TEXT_FIELDS,
  textBytes,
  TOO_MANY_TASKS,
  TOO_MUCH_TEXT,
} from '@state-lab/domain'
import { parseWrite, type ValidWrite } from '@state-lab/domain/schemas'
import { type Cursor, newEpoch, type News, TASK_GONE, type Write } from './protocol.ts'

// History is bounded so that a long-lived page levels off. Older cursors get the whole list.
const KEPT_REVISIONS = 1000
const KEPT_IDS = 2000

const sizeOf = (tasks: readonly Task[]) => tasks.reduce((sum, task) => sum + textBytes(task), 0)

function growthOf(tasks: readonly Task[], patch: TaskPatch) {
  let growth = tasks.length * textBytes(patch)
  for (const field of TEXT_FIELDS.filter((name) => name in patch)) {
    for (const task of tasks) growth -= textBytes({ [field]: task[field] })
  }
  return growth
}

/** The task list and its history in memory, with the server's rules. */
export function createMemoryStore(initial: readonly Task[]) {
  const epoch = newEpoch()
  const tasks = new Map(initial.map((task) => [task.id, { ...task }]))
  const appliedKeys = new Set<string>()
  /** The ids that each of the latest revisions changed, oldest first. */
  const history: string[][] = []
  let idsInHistory = 0
  let revision = 0
  let newestCreatedAt = initial.reduce((newest, task) => Math.max(newest, task.createdAt), 0)
  let bytes = sizeOf(initial)
  /** No write can make a task with invisible text, so only these can need restoring with it. */
  const blankIds = new Set(
    initial
      .filter(({ title, assignee }) => isBlank(title) || (assignee !== null && isBlank(assignee)))
      .map(({ id }) => id),
  )

  function grow(by: number) {
    if (by > 0 && bytes + by > LIMITS.listBytes) throw new Error(TOO_MUCH_TEXT)
    bytes += by
  }

  function add({ tasks: inputs }: ValidWrite & { type: 'add' }) {
    const fresh = new Map<string, Task>()
    for (const input of inputs) {
      const { id = randomId(), createdAt = createdAfter(newestCreatedAt) } = input
      if (tasks.has(id) || fresh.has(id)) continue
      newestCreatedAt = Math.max(newestCreatedAt, createdAt)
      fresh.set(id, { ...input, id, createdAt })
    }
    if (tasks.size + fresh.size > LIMITS.tasks) throw new Error(TOO_MANY_TASKS)
    grow(sizeOf(Array.from(fresh.values())))
    for (const [id, task] of fresh) tasks.set(id, task)
    return Array.from(fresh.keys())
  }

  function update({ ids, patch }: ValidWrite & { type: 'update' }) {
    const found = Array.from(new Set(ids)).flatMap((id) => tasks.get(id) ?? [])
    if (found.length === 0 && ids.length > 0) throw new Error(TASK_GONE)
    const fields = Object.keys(patch) as (keyof typeof patch)[]
    const changed = found.filter((task) => fields.some((field) => task[field] !== patch[field]))
    grow(growthOf(changed, patch))
    return changed.map((task) => Object.assign(task, patch).id)
  }

  function remove(id: string) {
    bytes -= textBytes(tasks.get(id) ?? {})
    return tasks.delete(id)
  }

  function apply(write: ValidWrite): string[] {
    if (write.type === 'add') return add(write)
    if (write.type === 'update') return update(write)
    return write.ids.filter(remove)
  }

  function record(changedIds: string[]) {
    revision++
    history.push(changedIds)
    idsInHistory += changedIds.length
    while (history.length > 1 && (history.length > KEPT_REVISIONS || idsInHistory > KEPT_IDS)) {
      idsInHistory -= history.shift()?.length ?? 0
    }
  }

  return {
    commit({ type, ...body }: Write, key?: string) {
      const parsed = parseWrite(type, body, (id) => blankIds.has(id) || tasks.has(id))
      if ('problem' in parsed) throw new Error(parsed.problem)
      if (key && appliedKeys.has(key)) return
      const changedIds = apply(parsed.write)
      if (changedIds.length > 0) record(changedIds)
      if (key) appliedKeys.add(key)
      const [oldestKey] = appliedKeys
      if (oldestKey && appliedKeys.size > KEPT_REVISIONS) appliedKeys.delete(oldestKey)
    },

    // Tasks are copied on the way out, as a network would copy them.
    find(this: void, id: string) {
      const task = tasks.get(id)
      return task && { ...task }
    },

    newsSince(since: Cursor): News {
      const behind = revision - since.revision
      const full = since.epoch !== epoch || behind < 0 || behind > history.length
      const news: News = { epoch, revision, full, total: tasks.size, tasks: [], removed: [] }
      for (const id of full
        ? tasks.keys()
        : new Set(history.slice(history.length - behind).flat())) {
        const task = tasks.get(id)
        if (task) news.tasks.push({ ...task })
        else news.removed.push(id)
      }
      news.tasks.sort(byCreation)
      return news
    },
  }
}
