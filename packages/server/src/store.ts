import type { DatabaseSync } from 'node:sqlite'
import { type Cursor, newEpoch, type News, withNamed } from '@state-lab/api/protocol'
import { reasonOf } from '@state-lab/domain'
import { sampleTasks } from '@state-lab/domain/samples'
import type { ValidWrite } from '@state-lab/domain/schemas'
import { openDatabase, transaction } from './database.ts'
import { StartupError } from './errors.ts'
import { type StoreOptions, storeSettings } from './settings.ts'
import { taskTable } from './task-table.ts'

export const KEPT_KEYS = 10_000

type CommitOptions = { key?: string | undefined; since?: Cursor | undefined }

export type Store = {
  /** The latest revision, whichever process made it. */
  revision: () => number
  newsSince: (since: Cursor) => News
  /** Whether a task with this id exists, or is among the deleted ones that are remembered. */
  wasStored: (id: string) => boolean
  /** Returns once the write is on disk, with the news since `since`, or else its own changes. */
  commit: (write: ValidWrite, options?: CommitOptions) => News
  close: () => void
}

export function openStore(options: StoreOptions): Store {
  const { file, seed } = storeSettings(options)
  const db = openDatabase(file, (created) =>
    taskTable(created).apply({ type: 'add', tasks: sampleTasks(seed) }),
  )
  try {
    return createStore(db)
  } catch (error) {
    db.close()
    throw new StartupError(`Cannot use the database ${file}: ${reasonOf(error)}.`, { cause: error })
  }
}

function createStore(db: DatabaseSync): Store {
  // New on every opening: the file may have been swapped for a backup with the same revisions.
  const epoch = newEpoch()
  const table = taskTable(db)
  const insertKey = db.prepare('INSERT INTO applied_keys (key) VALUES (?) ON CONFLICT DO NOTHING')
  const pruneKeys = db.prepare(`DELETE FROM applied_keys WHERE position <= ? - ${KEPT_KEYS}`)

  function isFirstUse(key: string) {
    const { changes, lastInsertRowid } = insertKey.run(key)
    if (changes > 0) pruneKeys.run(lastInsertRowid)
    return changes > 0
  }

  function newsSince(since: Cursor): News {
    const { revision, horizon, total } = table.head()
    const full = since.epoch !== epoch || since.revision > revision || since.revision < horizon
    const tasks = full ? table.all() : table.changedSince(since.revision)
    const removed = full ? [] : table.removedSince(since.revision)
    return { epoch, revision, full, total, tasks, removed }
  }

  return {
    revision: () => table.head().revision,
    newsSince: (since) => transaction(db, 'read', () => newsSince(since)),
    wasStored: table.wasStored,
    commit: (write, { key, since } = {}) =>
      transaction(db, 'write', () => {
        const before = { epoch, revision: table.head().revision }
        if (!key || isFirstUse(key)) table.apply(write)
        return since ? withNamed(newsSince(since), write, table.find) : newsSince(before)
      }),
    close: () => db.close(),
  }
}
