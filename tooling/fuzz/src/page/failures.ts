import type { Change, Item } from './model.ts'

// What newer changes, and the tasks as they are now, make of a failed change.

export const among = (list: readonly Item[], item: Item) => versionIn(list, item) !== undefined

const versionIn = (list: readonly Item[], item: Item) =>
  list.find(({ createdAt }) => createdAt === item.createdAt)

/** What is left to retry of a failed change, once a newer one has decided some of it afresh. */
export function leftOf(failed: Change, newer: Change): Change | undefined {
  if (failed.number > newer.number) return failed
  if ((failed.type === 'update') !== (newer.type === 'update')) return failed
  // A step edits one field, so two patches overlap wholly or not at all.
  if (Object.keys(failed.patch ?? {}).some((field) => !(field in (newer.patch ?? {}))))
    return failed
  const items = failed.items.filter((item) => !among(newer.items, item))
  return items.length > 0 ? { ...failed, items } : undefined
}

/** A notice's button and the change that it makes. With no button, the change only names it. */
export type Offer = { button?: 'Undo' | 'Retry' | 'Restore' | 'Replace'; change: Change }

/** What a failed change offers, or nothing if it is needless. `unadded` are in failed adds. */
export function offerOf(
  change: Change,
  items: readonly Item[] | undefined,
  unadded: readonly Item[],
): Offer | undefined {
  if (!items) return change.type === 'add' ? { button: 'Retry', change } : { change }
  const retry = (left: Item[]): Offer | undefined =>
    left.length > 0 ? { button: 'Retry', change: { ...change, items: left } } : undefined

  if (change.type === 'add') return retry(change.items.filter((item) => !among(items, item)))
  if (change.type === 'remove') {
    return retry(
      change.items.flatMap((was) => {
        const now = versionIn(items, was)
        return now && (now.completed || !was.completed) ? now : []
      }),
    )
  }

  const [field] = Object.keys(change.patch ?? {}) as [keyof Item]
  const left: Item[] = []
  for (const was of change.items) {
    const now = versionIn(items, was) ?? versionIn(unadded, was)
    const wanted = { ...was, ...change.patch }
    const alone = change.items.length === 1
    if (!now && alone) {
      return { button: 'Restore', change: { number: 0, type: 'add', items: [wanted] } }
    }
    if (!now || now[field] === wanted[field]) continue
    if (now[field] === was[field]) left.push(now)
    else if (alone) return { button: 'Replace', change: { ...change, items: [now] } }
  }
  return retry(left)
}
