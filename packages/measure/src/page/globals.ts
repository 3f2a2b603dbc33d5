// Declares `window.taskBackend`.
import type {} from '@state-lab/api'

export function probe() {
  if (!window.renderProbe) throw new Error('This page was built without the render probe.')
  return window.renderProbe
}

export function backend() {
  if (!window.taskBackend) throw new Error('This page has no in-page backend.')
  return window.taskBackend
}

/** Keeps writes unanswered until the returned function is called, which then waits for them. */
export function holdWrites(): () => Promise<unknown> {
  const { write } = backend()
  const released = Promise.withResolvers<void>()
  const held: Promise<unknown>[] = []
  backend().write = (...request) => {
    const reply = released.promise.then(() => write(...request))
    held.push(reply)
    return reply
  }
  return () => {
    backend().write = write
    released.resolve()
    return Promise.allSettled(held)
  }
}
