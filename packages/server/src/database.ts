import { accessSync, constants, existsSync, mkdirSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { reasonOf } from '@state-lab/domain'
import { StartupError } from './errors.ts'
import { APPLICATION_ID, FORMAT_VERSION, MIGRATIONS } from './schema.ts'
import { IN_MEMORY } from './settings.ts'

/** How long to wait for another process that is writing to the same file. */
const BUSY_TIMEOUT_MS = 10_000
const SQLITE_BUSY = 5

export const isBusy = (error: unknown) =>
  error instanceof Error && 'errcode' in error && (Number(error.errcode) & 0xff) === SQLITE_BUSY

/** Work in `read` mode sees one moment. Work in `write` mode commits whole or not at all. */
export function transaction<T>(db: DatabaseSync, mode: 'read' | 'write', work: () => T): T {
  db.exec(mode === 'write' ? 'BEGIN IMMEDIATE' : 'BEGIN')
  try {
    const result = work()
    db.exec('COMMIT')
    return result
  } finally {
    if (db.isTransaction) db.exec('ROLLBACK')
  }
}

/**
 * Opens a task database in the current format, writing nothing until the file is known to be one.
 * `fill` runs for a new database only, in the transaction that creates it.
 */
export function openDatabase(file: string, fill: (db: DatabaseSync) => void): DatabaseSync {
  let db: DatabaseSync | undefined
  try {
    if (file !== IN_MEMORY) prepareFile(file)
    db = new DatabaseSync(file, { timeout: BUSY_TIMEOUT_MS })
    const version = inspect(db)
    makeDurable(db)
    if (version < FORMAT_VERSION) migrate(db, fill)
    return db
  } catch (error) {
    db?.close()
    throw new StartupError(
      `Cannot use the database ${file}: ${reasonOf(error)}. Set TASKS_DB to use another file.`,
      { cause: error },
    )
  }
}

function prepareFile(file: string) {
  mkdirSync(dirname(file), { recursive: true })
  const stats = statSync(file, { throwIfNoEntry: false })
  if (!stats) return
  if (!stats.isFile()) throw new Error('it is not a file')
  // SQLite takes a file of one byte for an empty one, and would overwrite it.
  if (stats.size === 1) throw new Error('file is not a database')
  accessSync(file, constants.R_OK | constants.W_OK)
  if (!existsSync(`${file}-wal`)) return

  // Closing a writable connection folds a leftover log into the file, even one we then refuse.
  const reader = new DatabaseSync(file, { readOnly: true, timeout: BUSY_TIMEOUT_MS })
  try {
    inspect(reader)
  } finally {
    reader.close()
  }
}

const pragma = (db: DatabaseSync, name: string) =>
  Object.values(db.prepare(`PRAGMA ${name}`).get() ?? {})[0]

function inspect(db: DatabaseSync): number {
  return transaction(db, 'read', () => {
    const version = formatVersion(db)
    if (pragma(db, 'quick_check(1)') !== 'ok') throw new Error('it is damaged')
    return version
  })
}

/** 0 for an empty database. Throws for one that this release must not write to. */
function formatVersion(db: DatabaseSync): number {
  const version = Number(pragma(db, 'user_version'))
  const owner = pragma(db, 'application_id')
  if (owner === 0 && version === 0 && !db.prepare('SELECT 1 FROM sqlite_schema').get()) return 0
  if (owner !== APPLICATION_ID) throw new Error('it belongs to another program')
  if (version > FORMAT_VERSION) {
    throw new Error(
      `a newer release made it (format ${version}; this one reads up to ${FORMAT_VERSION})`,
    )
  }
  return version
}

/** The write-ahead log lets other processes read during a write. FULL syncs it on every commit. */
function makeDurable(db: DatabaseSync) {
  const deadline = Date.now() + BUSY_TIMEOUT_MS
  for (;;) {
    try {
      return db.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL')
    } catch (error) {
      // When two processes switch a new file at once, SQLite fails one of them without waiting.
      if (!isBusy(error) || Date.now() > deadline) throw error
    }
  }
}

function migrate(db: DatabaseSync, fill: (db: DatabaseSync) => void) {
  transaction(db, 'write', () => {
    // Read again under the lock: another process may have got here first.
    const version = formatVersion(db)
    for (const step of MIGRATIONS.slice(version)) db.exec(step)
    db.exec(`PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${FORMAT_VERSION}`)
    if (version === 0) fill(db)
  })
}
