import { type Cursor, newEpoch, type News } from '@state-lab/api/protocol'
import { sameTask, type Task, TASK_DEFAULTS } from '@state-lab/domain'
import { createNames } from './names.ts'
import type { ApiRecord } from './records.ts'

/** Only a create from this page has both its title and its very millisecond. */
export const markOf = ({ createdAt, title }: Partial<Task>) => `?${createdAt} ${title}`

export type Mirror = ReturnType<typeof createMirror>

/** The API's records as this page last knew them, with the revisions that the API lacks. */
export function createMirror(home: string) {
  const epoch = newEpoch()
  const names = createNames(home)
  /** A deleted task stays, so that Undo can send the fields that only its record has. */
  const entries = new Map<string, { task: Task; record: ApiRecord; gone: boolean; at: number }>()
  let revision = 0
  let newest = 0

  function drop(id: string) {
    const entry = entries.get(id)
    if (entry && !entry.gone) Object.assign(entry, { gone: true, at: ++revision })
    names.unstore(id)
  }

  function put(
    record: ApiRecord,
    id = names.idOf(record.key, markOf(record.fields)),
    place?: number,
  ) {
    if (names.keyOf(id) !== record.key) {
      drop(names.idOf(record.key))
      names.pair(id, record.key)
    }
    const before = entries.get(id)
    // A task keeps the place that it first had here. One with no date goes after the others.
    const createdAt = place ?? before?.task.createdAt ?? record.fields.createdAt ?? newest + 1
    const task: Task = { ...TASK_DEFAULTS, title: '', ...record.fields, id, createdAt }
    const at = before && !before.gone && sameTask(task, before.task) ? before.at : ++revision
    entries.set(id, { task, record, gone: false, at })
    newest = Math.max(newest, createdAt)
  }

  const live = () => Array.from(entries.values()).filter(({ gone }) => !gone)

  /** Tasks are copied on the way out, since a store may change or freeze what it is given. */
  function newsSince(since: Cursor): News {
    const full = since.epoch !== epoch
    const news: News = { epoch, revision, full, total: live().length, tasks: [], removed: [] }
    for (const { task, gone, at } of entries.values()) {
      if (!gone && (full || at > since.revision)) news.tasks.push({ ...task })
      else if (!full && at > since.revision) news.removed.push(task.id)
    }
    return news
  }

  return {
    names,
    put,
    drop,
    live,
    newsSince,
    get: (id: string) => entries.get(id),
    find: (id: string) => {
      const entry = entries.get(id)
      return entry && !entry.gone ? { ...entry.task } : undefined
    },
    revision: () => revision,
  }
}
