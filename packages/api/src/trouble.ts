/** What a backend has to tell the user, apart from the failure of one request. */
export type Trouble = {
  /** Why the list is out of date, in place of `Offline`. */
  connection?: { title: string; detail: string; action?: { label: string; run: () => void } }
  /** What is wrong with a list that is shown nonetheless. */
  warning?: string
}

let current: Trouble = {}
const listeners = new Set<() => void>()

/** A backend writes it, and the UI shows it among the notices. */
export const trouble = {
  get: () => current,
  set<Kind extends keyof Trouble>(kind: Kind, value: Trouble[Kind]) {
    if (value === current[kind]) return
    current = { ...current, [kind]: value }
    listeners.forEach((listener) => listener())
  },
  subscribe: (listener: () => void) => {
    listeners.add(listener)
    return () => void listeners.delete(listener)
  },
}
