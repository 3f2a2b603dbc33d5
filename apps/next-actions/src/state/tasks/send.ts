import { SIGNED_OUT } from '@state-lab/api/protocol'
import { pageUnsent } from '@state-lab/api/unsent'
import type { Change } from '@state-lab/domain'
import { unstable_isUnrecognizedActionError as isUnrecognizedAction } from 'next/navigation'
import { addTasks, deleteTasks, updateTasks } from './actions.ts'

const TIMEOUT_MS = 60_000

function callAction(change: Change) {
  const { id: key, tasks } = change
  if (change.type === 'add') return addTasks({ key, tasks })
  const ids = Object.keys(tasks).join()
  return change.type === 'update'
    ? updateTasks({ key, ids, patch: change.patch })
    : deleteTasks({ key, ids })
}

/** A call rejects only if no answer of the action's came back. */
async function whyUnanswered(error: unknown) {
  if (isUnrecognizedAction(error))
    return 'The app has been updated. Reload the page, and then retry.'
  // Next does not say that a proxy.ts sent the action on to a sign-in page.
  const page = await fetch(location.href, {
    method: 'HEAD',
    redirect: 'manual',
  }).catch(() => undefined)
  return page?.type === 'opaqueredirect'
    ? SIGNED_OUT
    : 'The server’s answer could not be read.'
}

async function save(change: Change) {
  const refusal = await callAction(change).catch(whyUnanswered)
  if (refusal) throw new Error(refusal)
}

/** A Server Action has no time limit. In an outage it waits on purpose. */
const inTime = (saving: Promise<void>, isOffline: () => boolean) =>
  new Promise<void>((resolve, reject) => {
    const timer = setInterval(() => {
      if (isOffline()) return
      clearInterval(timer)
      // Next starts no other action until this one ends, or the URL is set.
      history.replaceState(null, '', location.href)
      reject(new Error('The server took too long to answer.'))
    }, TIMEOUT_MS)
    void saving.then(resolve, reject).finally(() => clearInterval(timer))
  })

let lastWrite: Promise<unknown> = Promise.resolve()

/** Saves a change, after those before it. It rejects if the change fails. */
export function send(change: Change, isOffline: () => boolean) {
  // Next queues actions too, but Back lets the next one start early.
  const answer = lastWrite.then(() => inTime(save(change), isOffline))
  lastWrite = answer.catch(() => {})
  // This keeps the change through a reload.
  return pageUnsent()?.guard(change, answer) ?? answer
}
