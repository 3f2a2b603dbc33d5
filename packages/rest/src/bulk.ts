import { Unreachable } from '@state-lab/api/protocol'
import { statusOf } from './errors.ts'

/** These are about the user or the server, and would meet every other record too. */
const meetsAll = (error: unknown) =>
  [error, Object(error).cause].some((one) => one instanceof Unreachable) ||
  [401, 429, 502, 503, 504].includes(statusOf(error))

/** Runs a request for each item, and gives the failures. One refused record holds up no other. */
export async function forEach<Item>(
  items: Iterable<Item>,
  atOnce: number,
  run: (item: Item) => Promise<unknown>,
) {
  const waiting = Array.from(items).values()
  const failures: unknown[] = []

  async function work() {
    for (const item of waiting) {
      if (failures.some(meetsAll)) return
      await run(item).catch((error: unknown) => failures.push(error))
    }
  }

  await Promise.all(Array.from({ length: atOnce }, work))
  return failures
}
