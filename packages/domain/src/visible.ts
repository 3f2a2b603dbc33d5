import type { Filters, Sort } from './filters.ts'
import { PRIORITIES, type Task } from './task.ts'

// Latin letters whose stroke or ligature is not a combining mark, and Greek's word-final sigma.
const PLAIN: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
}

/** Lower case without accents. Marks that make a different letter, as in kana, stay. */
function fold(text: string) {
  if (!/[\u0080-\uffff]/.test(text)) return text.toLowerCase()
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[øłđıßæœς]/g, (letter) => PLAIN[letter] ?? letter)
    .normalize('NFC')
}

function matcher({ search, status }: Filters) {
  const needle = fold(search.trim())
  return (task: Task) =>
    (status === 'all' || task.completed === (status === 'completed')) &&
    (needle === '' ||
      fold(task.title).includes(needle) ||
      fold(task.description).includes(needle) ||
      fold(task.assignee ?? '').includes(needle))
}

export const byCreation = (a: Task, b: Task) => a.createdAt - b.createdAt || (a.id < b.id ? -1 : 1)

let collator: Intl.Collator | undefined

const comparators: Record<Sort, (a: Task, b: Task) => number> = {
  created: byCreation,
  title(a, b) {
    // Made on first use: loading collation data is a noticeable part of a page load.
    collator ??= new Intl.Collator(undefined, { sensitivity: 'base', numeric: true })
    return collator.compare(a.title, b.title) || byCreation(a, b)
  },
  priority: (a, b) =>
    PRIORITIES.indexOf(b.priority) - PRIORITIES.indexOf(a.priority) || byCreation(a, b),
}

/** The ids of the tasks that pass the filters, in the order they are shown. */
export const visibleIds = (tasks: readonly Task[], filters: Filters): string[] =>
  tasks
    .filter(matcher(filters))
    .sort(comparators[filters.sort])
    .map((task) => task.id)

/** For libraries that let a derived value say when it has not changed. */
export const sameIds = (a: readonly string[], b: readonly string[]) =>
  a.length === b.length && a.every((id, index) => id === b[index])

/** For those that do not: a `visibleIds` that answers with its last array while that is still right. */
export function createVisibleIds() {
  let last: string[] = []
  return (tasks: readonly Task[], filters: Filters) => {
    const ids = visibleIds(tasks, filters)
    return sameIds(ids, last) ? last : (last = ids)
  }
}
