import {
  type Change,
  type FailedChange,
  type Task,
  TASK_DEFAULTS,
  TEXT_FIELDS,
} from '@state-lab/domain'

// Whatever is damaged, or of an unknown version, is passed over and left where it is.

export function parseStored(text: string | null): FailedChange[] {
  const { version, change, reason } = parseObject(text)
  return version === 2 && isChange(change) ? [failedChange(change, String(reason))] : []
}

/** Version 1 listed a tab's changes in order, with no times. An unanswered one had no reason. */
export function parseVersion1(text: string | null, noAnswer: string): FailedChange[] {
  const { version, changes } = parseObject(text)
  if (version !== 1 || !Array.isArray(changes)) return []
  return changes.filter(isObject).flatMap(({ change, reason }, madeAt) => {
    if (!isChange(change)) return []
    return failedChange({ ...change, madeAt }, typeof reason === 'string' ? reason : noAnswer)
  })
}

function parseObject(text: string | null): Record<string, unknown> {
  try {
    return { ...JSON.parse(text ?? '{}') }
  } catch {
    return {}
  }
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  value instanceof Object && !Array.isArray(value)

const EXAMPLE: Record<string, unknown> = { ...TASK_DEFAULTS, id: '', title: '', createdAt: 0 }

/** Whether the values can be rendered. Whether they can be saved is for the server to say. */
const fitsTask = (fields: Record<string, unknown>) =>
  Object.entries(fields).every(([name, value]) => {
    if (EXAMPLE[name] !== null) return value !== null && typeof value === typeof EXAMPLE[name]
    return value === null || typeof value === 'string' || !TEXT_FIELDS.some((text) => text === name)
  })

const isTask = (id: string, task: unknown) =>
  isObject(task) && task.id === id && 'title' in task && 'createdAt' in task && fitsTask(task)

function isChange(change: unknown): change is Change {
  if (!isObject(change) || typeof change.id !== 'string' || !isObject(change.tasks)) return false
  const tasks = Object.entries(change.tasks)
  if (tasks.length === 0 || !tasks.every(([id, task]) => isTask(id, task))) return false
  if (change.type === 'update') return isObject(change.patch) && fitsTask(change.patch)
  return change.type === 'add' || change.type === 'remove'
}

/** The page may now have code whose tasks have a further field. */
function failedChange(change: Change, reason: string): FailedChange {
  const tasks = Object.values(change.tasks).map((task): Task => ({ ...TASK_DEFAULTS, ...task }))
  const byId = Object.fromEntries(tasks.map((task) => [task.id, task]))
  return { change: { ...change, tasks: byId }, reason }
}
