import { type Delta, reasonOf, type Task } from '@state-lab/domain'
import type { SyncConfig } from '@tanstack/react-db'
import { api, useStore } from './store.ts'

/** Collection options that keep the rows in step with the API. */
export function syncedWithServer() {
  let receiveList: (tasks: Task[]) => void
  let receiveDelta: (delta: Delta) => void

  // A failure is not given to `markError`, after which a collection refuses
  // writes.
  async function load() {
    useStore.setState({ load: { status: 'loading' } })
    try {
      receiveList(await api.load())
    } catch (error) {
      useStore.setState({ load: { status: 'failed', reason: reasonOf(error) } })
    }
  }

  const sync: SyncConfig<Task, string> = {
    // An update then carries the whole row, and also serves for a row that is
    // new.
    rowUpdateMode: 'full',
    sync({ begin, write, truncate, commit, markReady }) {
      receiveList = (tasks) => {
        begin()
        truncate()
        for (const value of tasks) write({ type: 'insert', value })
        void commit()
        markReady()
        useStore.setState({ load: { status: 'ready' } })
      }
      receiveDelta = ({ tasks, removed }) => {
        begin()
        for (const value of tasks) write({ type: 'update', value })
        for (const key of removed) write({ type: 'delete', key })
        void commit()
      }
      void load()

      return api.subscribe({
        onDelta: receiveDelta,
        onSnapshot: receiveList,
        onConnection: (online) => useStore.setState({ online }),
      })
    },
  }

  const utils = { load, writeSaved: (delta: Delta) => receiveDelta(delta) }
  return { getKey: (task: Task) => task.id, sync, utils }
}
