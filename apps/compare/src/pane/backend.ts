import type {} from '@state-lab/api'
import type { TaskPatch } from '@state-lab/domain'

export type Backend = NonNullable<Window['taskBackend']>

/** The site's switches on the pane's in-page backend. */
export function controlBackend(backend: Backend, onWriteFailed: () => void) {
  let armed = false
  let wasOnline = true

  // The backend's own switch cannot be turned off again, so it is thrown at the last moment.
  const write = backend.write
  backend.write = (...request) => {
    if (armed) {
      armed = false
      backend.failNextWrite()
      onWriteFailed()
    }
    return write(...request)
  }

  return {
    failNextWrite(value: boolean) {
      armed = value
    },

    /** Returns whether the connection changed. */
    setNetwork({ latency, online }: { latency: number; online: boolean }) {
      backend.latency = latency
      if (online === wasOnline) return false
      backend.setOnline((wasOnline = online))
      return true
    },

    changeAsOther(id: string, patch: TaskPatch) {
      try {
        backend.writeAsOther({ type: 'update', ids: [id], patch })
      } catch {
        // The user has deleted that task.
      }
    },
  }
}
