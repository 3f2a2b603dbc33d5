import type { DatabaseSync } from 'node:sqlite'
import { TASK_GONE } from '@state-lab/api/protocol'
import {
  byCreation,
  createdAfter,
  LIMITS,
  type Priority,
  randomId,
  type Task,
  textBytes,
  TOO_MANY_TASKS,
} from '@state-lab/domain'
import type { ValidWrite } from '@state-lab/domain/schemas'
import { Refusal } from './errors.ts'
import { listSize } from './list-size.ts'

/** Enough for the largest delete. A cursor from before the oldest one gets the whole list. */
const KEPT_TOMBSTONES = LIMITS.tasks

const COLUMNS = 'id, title, description, completed, priority, assignee, created_at'

type Row = [string, string, string, number, Priority, string | null, number]

type Head = {
  revision: number
  /** The oldest revision from which every later delete is still known. */
  horizon: number
  total: number
}

function toTask([id, title, description, completed, priority, assignee, createdAt]: Row): Task {
  return { id, title, description, completed: completed === 1, priority, assignee, createdAt }
}

/**
 * The tasks and their history. Each row, and each deleted id, carries the revision that last
 * changed it, so “what changed since?” is an index lookup. Call it inside a transaction.
 */
export function taskTable(db: DatabaseSync) {
  const size = listSize(db)
  const selectHead = db.prepare('SELECT revision, horizon, total FROM head')
  const updateHead = db.prepare('UPDATE head SET revision = ?, horizon = ?, total = ?')
  const selectAll = db.prepare(`SELECT ${COLUMNS} FROM tasks`)
  const selectChanged = db.prepare(`SELECT ${COLUMNS} FROM tasks WHERE revision > ?`)
  const selectOne = db.prepare(`SELECT ${COLUMNS} FROM tasks WHERE id = ?`)
  const selectRemoved = db.prepare('SELECT id FROM tombstones WHERE revision > ?')
  const selectNewest = db.prepare('SELECT max(created_at) AS createdAt FROM tasks')
  const selectTask = db.prepare('SELECT 1 FROM tasks WHERE id = ?')
  const insertTask = db.prepare(
    `INSERT INTO tasks (${COLUMNS}, revision) VALUES (?, ?, ?, ?, ?, ?, ?, ?)
     ON CONFLICT (id) DO NOTHING`,
  )
  const deleteTask = db.prepare('DELETE FROM tasks WHERE id = ?')
  const insertTombstone = db.prepare('INSERT INTO tombstones (id, revision) VALUES (?, ?)')
  const selectTombstone = db.prepare('SELECT 1 FROM tombstones WHERE id = ?')
  const deleteTombstone = db.prepare('DELETE FROM tombstones WHERE id = ?')
  const pruneTombstones = db.prepare(
    `DELETE FROM tombstones
     WHERE position <= (SELECT max(position) FROM tombstones) - ${KEPT_TOMBSTONES}
     RETURNING revision`,
  )

  // Rows come faster as arrays than as objects, which tells on a long list.
  for (const statement of [selectAll, selectChanged, selectOne]) statement.setReturnArrays(true)

  // The tables are STRICT, so SQLite itself holds the rows to these types.
  const head = () => selectHead.get() as Head
  const toTasks = (rows: unknown[]) => (rows as Row[]).map(toTask).sort(byCreation)

  function growthOfAdding(tasks: (ValidWrite & { type: 'add' })['tasks']) {
    const seen = new Set<string>()
    let growth = 0
    for (const { id, ...fields } of tasks) {
      if (id && (seen.has(id) || selectTask.get(id))) continue
      if (id) seen.add(id)
      growth += textBytes(fields)
    }
    return growth
  }

  function add({ tasks }: ValidWrite & { type: 'add' }) {
    const { revision, horizon, total } = head()
    let newest = Number(selectNewest.get()?.createdAt ?? 0)
    size.checkRoom(growthOfAdding(tasks), revision)
    let added = 0
    for (const task of tasks) {
      const { id = randomId(), createdAt = createdAfter(newest) } = task
      const { title, description, completed, priority, assignee } = task
      const values = [id, title, description, Number(completed), priority, assignee, createdAt]
      if (insertTask.run(...values, revision + 1).changes === 0) continue
      if (total + ++added > LIMITS.tasks) throw new Refusal(409, TOO_MANY_TASKS)
      deleteTombstone.run(id)
      newest = Math.max(newest, createdAt)
    }
    if (added > 0) updateHead.run(revision + 1, horizon, total + added)
  }

  function update({ ids, patch }: ValidWrite & { type: 'update' }) {
    if (ids.length > 0 && !ids.some((id) => selectTask.get(id))) throw new Refusal(404, TASK_GONE)
    const { revision, horizon, total } = head()
    size.checkRoom(size.growthOf(ids, patch), revision)
    // The schema admits only known fields to a patch, so its keys are safe as column names.
    const columns = Object.keys(patch)
    const values = Object.values(patch).map((value) =>
      typeof value === 'boolean' ? Number(value) : value,
    )
    const slots = columns.map(() => '?').join()
    const updateTask = db.prepare(
      `UPDATE tasks SET (${columns.join()}, revision) = (${slots}, ?)
       WHERE id = ? AND (${columns.join()}) IS NOT (${slots})`,
    )
    let changed = 0
    for (const id of ids) {
      changed += Number(updateTask.run(...values, revision + 1, id, ...values).changes)
    }
    if (changed > 0) updateHead.run(revision + 1, horizon, total)
  }

  function remove({ ids }: ValidWrite & { type: 'remove' }) {
    const { revision, horizon, total } = head()
    const removed = ids.filter((id) => deleteTask.run(id).changes > 0)
    if (removed.length === 0) return
    for (const id of removed) insertTombstone.run(id, revision + 1)
    const forgotten = pruneTombstones
      .all()
      .reduce((latest, row) => Math.max(latest, Number(row.revision)), horizon)
    updateHead.run(revision + 1, forgotten, total - removed.length)
  }

  return {
    head,
    wasStored: (id: string) => Boolean(selectTask.get(id) ?? selectTombstone.get(id)),
    all: () => toTasks(selectAll.all()),
    find: (id: string) => toTasks(selectOne.all(id))[0],
    changedSince: (revision: number) => toTasks(selectChanged.all(revision)),
    removedSince: (revision: number) => selectRemoved.all(revision).map(({ id }) => String(id)),
    apply(write: ValidWrite) {
      if (write.type === 'add') add(write)
      else if (write.type === 'update') update(write)
      else remove(write)
    },
  }
}
