import { type Change, type FailedChange, reasonOf } from '@state-lab/domain'
import { parseStored, parseVersion1 } from './unsent-format.ts'

// Stores the changes that were not saved, so that they outlive the page. It decides nothing about
// them: the app's notices do. Each has a key of its own, so neither tabs nor sizes interfere.

const NO_ANSWER = 'The page was left before the server answered.'
/** A fifth of what browsers allow a site, so that a huge change leaves room for the others. */
const LONGEST = 1_000_000

export type Unsent = ReturnType<typeof createUnsent>

let opened: { name: string; unsent: Unsent } | undefined

/** The store of this backend and user. Without a `home`, it can store nothing. */
export function openUnsent(home: string | undefined, user = ''): Unsent {
  const name = JSON.stringify([home, user])
  if (opened?.name !== name) opened = { name, unsent: createUnsent(home, user) }
  return opened.unsent
}

/** The store that the page's API client uses, if it has connected. */
export const pageUnsent = () => opened?.unsent

function createUnsent(home: string | undefined, user: string) {
  const prefix = `tasks:unsent:${JSON.stringify([home, user])}:`
  const unanswered = new Set<string>()
  let loads = 0

  /** Returns false if the change could not be stored. */
  function keep(failed: FailedChange): boolean {
    const text = JSON.stringify({ version: 2, ...failed })
    if (home === undefined || text.length > LONGEST) return false
    try {
      localStorage.setItem(prefix + failed.change.id, text)
      return true
    } catch {
      return false
    }
  }

  function forget(id: string) {
    try {
      if (home !== undefined && !unanswered.has(id)) localStorage.removeItem(prefix + id)
    } catch {
      // Storage is blocked, so it has nothing to forget.
    }
  }

  /** Version 1 kept one record for each tab, and knew of no users. */
  function takeVersion1() {
    const key = `tasks:unsent:${home}`
    const changes = user === '' ? parseVersion1(sessionStorage.getItem(key), NO_ANSWER) : []
    if (changes.length > 0) sessionStorage.removeItem(key)
    return changes
  }

  /** What earlier pages left, oldest first. */
  function restore(): FailedChange[] {
    try {
      return Object.keys(localStorage)
        .filter((key) => key.startsWith(prefix))
        .flatMap((key) => parseStored(localStorage.getItem(key)))
        .concat(takeVersion1())
        .filter(({ change }) => !unanswered.has(change.id))
        .sort((a, b) => a.change.madeAt - b.change.madeAt)
    } catch {
      return []
    }
  }

  /** Until a write is answered, leaving the page asks first, and stores the change. */
  async function guard<Result>(change: Change, answer: Promise<Result>): Promise<Result> {
    const waiting = new AbortController()
    const { signal } = waiting
    const store = () => keep({ change, reason: NO_ANSWER })
    window.addEventListener('beforeunload', (event) => event.preventDefault(), { signal })
    window.addEventListener('pagehide', store, { signal })
    // A phone can end a hidden tab without any further event.
    document.addEventListener('visibilitychange', store, { signal })
    unanswered.add(change.id)
    try {
      const result = await answer.finally(() => unanswered.delete(change.id))
      forget(change.id)
      return result
    } catch (error) {
      keep({ change, reason: reasonOf(error) })
      throw error
    } finally {
      waiting.abort()
    }
  }

  function countLoad<Result>(answer: Promise<Result>) {
    loads++
    return answer.finally(() => loads--)
  }

  return { keep, forget, restore, guard, countLoad, isBusy: () => unanswered.size + loads > 0 }
}
