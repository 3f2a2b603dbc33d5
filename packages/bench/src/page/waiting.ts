import { anyDueSoon, shortTimers } from './timers.ts'

// Both must run out: a slow app may need the time, and a busy machine the frames.
const PATIENCE = { ms: 5000, frames: 20 }

const frame = () => new Promise(requestAnimationFrame)

export const nextTask = () => scheduler.postTask(() => {})

/** The lowest priority runs only when nothing else is queued, React's own work included. */
const emptyQueue = () => scheduler.postTask(() => {}, { priority: 'background' })

/** Resolves at the start of the first frame in which the condition is true. */
export async function frameShowing(what: string, condition: () => boolean) {
  const deadline = performance.now() + PATIENCE.ms
  for (let frames = 0; frames < PATIENCE.frames || performance.now() < deadline; frames++) {
    await frame()
    if (condition()) return
  }
  throw new Error(`The page never showed ${what}.`)
}

/** Resolves when all that the page has put off, to a timer, a task or a frame, is done and drawn. */
export async function settled() {
  do {
    await shortTimers()
    await emptyQueue()
    await frame()
    await emptyQueue()
  } while (anyDueSoon())
}
