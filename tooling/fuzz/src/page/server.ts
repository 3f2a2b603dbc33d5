import { type Cursor, type News, START, withNamed, type Write } from '@state-lab/api/protocol'
import { createMemoryStore } from '@state-lab/api/store'
import type { Task } from '@state-lab/domain'
import { sampleTasks } from '@state-lab/domain/samples'

/** The whole list at one moment. `order` goes on rising through restarts. */
export type Snapshot = { order: number; tasks: readonly Task[] }

/** The page gets the news. The model gets the list as it was when that news was written. */
export type Message = { news: News; snapshot: Snapshot }

const SAMPLE_COUNT = 4

export type Server = ReturnType<typeof createServer>

/** The in-page store, with restarts. Tasks and idempotency keys survive one, as they do on disk. */
export function createServer() {
  let store = createMemoryStore(sampleTasks(SAMPLE_COUNT))
  const appliedKeys = new Set<string>()
  let snapshot: Snapshot = { order: 0, tasks: store.newsSince(START).tasks }

  const everyTask = [...snapshot.tasks]

  function takeSnapshot() {
    snapshot = { order: snapshot.order + 1, tasks: store.newsSince(START).tasks }
    everyTask.push(...snapshot.tasks)
  }

  return {
    /** Deleted ones included. */
    everyTask,
    tasks: () => snapshot.tasks,
    messageSince: (since: Cursor): Message => ({ news: store.newsSince(since), snapshot }),
    replyTo: (write: Write, since: Cursor): Message => ({
      news: withNamed(store.newsSince(since), write, store.find),
      snapshot,
    }),

    /** Throws if the write is refused. */
    commit(write: Write, key?: string) {
      if (key && appliedKeys.has(key)) return
      store.commit(write)
      if (key) appliedKeys.add(key)
      takeSnapshot()
    },

    restart() {
      store = createMemoryStore(snapshot.tasks)
      takeSnapshot()
    },
  }
}
