import { perform } from './time.ts'

/** A request that waits for the test to say what becomes of it. */
export type HeldRequest = {
  name: string
  signal: AbortSignal | undefined
  open: boolean
  /** The server does its part now. The reply stays on its way. */
  arrive: () => void
  /** Delivers the reply even after an abort, as a client that cannot cancel does. */
  reply: () => Promise<void>
  fail: () => Promise<void>
}

export const requests: HeldRequest[] = []

/** Takes the place of the mock API's `request`. */
export function holdRequest<Reply>(name: string, answer: () => Reply, signal?: AbortSignal) {
  // A fork may run on Node 20, which has no `Promise.withResolvers`.
  let resolve: (reply: Reply) => void
  let reject: (reason: unknown) => void
  const promise = new Promise<Reply>((...settlers) => ([resolve, reject] = settlers))
  let made: { reply: Reply } | undefined
  const arrive = () => (made ??= { reply: structuredClone(answer()) })
  const close = (settle: () => void) => {
    held.open = false
    return perform(settle)
  }
  const held: HeldRequest = {
    name,
    signal,
    open: true,
    arrive,
    reply: () => close(() => resolve(arrive().reply)),
    fail: () => close(() => reject(signal?.reason ?? new Error('Failed on purpose.'))),
  }
  requests.push(held)
  return promise
}

/** The unanswered requests whose names start so, oldest first. StrictMode can send one twice. */
export const sent = (name = '') =>
  requests.filter((request) => request.open && request.name.startsWith(name))

export async function answerAll(name = '', outcome: 'reply' | 'fail' = 'reply') {
  const waiting = sent(name)
  if (waiting.length === 0) throw new Error(`No request "${name}" is waiting.`)
  for (const request of waiting) await request[outcome]()
}
