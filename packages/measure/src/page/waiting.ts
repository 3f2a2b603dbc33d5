import { probe } from './globals.ts'

const PATIENCE_MS = 30_000
const QUIET_TURNS = 3

/** A frame and then a timer: between them, every way in which a library puts off its updates. */
const turn = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))

/** Resolves to whether the condition came true in time. */
export async function eventually(condition: () => boolean, ms = PATIENCE_MS): Promise<boolean> {
  const deadline = performance.now() + ms
  while (!condition()) {
    if (performance.now() > deadline) return false
    await turn()
  }
  return true
}

export async function until(what: string, condition: () => boolean) {
  if (!(await eventually(condition))) throw new Error(`Gave up waiting for ${what}.`)
}

/** Waits until React has stopped committing. */
export async function quiet() {
  let quietTurns = 0
  const unsubscribe = probe().subscribe(() => (quietTurns = 0))
  await until('the app to stop rendering', () => quietTurns++ >= QUIET_TURNS).finally(unsubscribe)
}
