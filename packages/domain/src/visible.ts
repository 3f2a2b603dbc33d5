import { DEFAULT_FILTERS, type Filters, type Sort } from './filters.ts'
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

const SORT_FIELDS = { created: 'createdAt', title: 'title', priority: 'priority' } as const

type Answer = { tasks: readonly Task[]; filters: Filters; ids: readonly string[] }

/** Whether no task has come, gone, moved or crossed the filter since an earlier answer. */
function stillHolds(answer: Answer, tasks: readonly Task[], filters: Filters) {
  const { search, status, sort } = answer.filters
  if (search !== filters.search || status !== filters.status || sort !== filters.sort) return false
  if (answer.tasks === tasks) return true
  if (answer.tasks.length !== tasks.length) return false

  const matches = matcher(filters)
  const field = SORT_FIELDS[sort]
  return answer.tasks.every((before, index) => {
    const after = tasks[index]
    return (
      before === after ||
      (before.id === after?.id &&
        before.createdAt === after.createdAt &&
        before[field] === after[field] &&
        matches(before) === matches(after))
    )
  })
}

let last: Answer = { tasks: [], filters: DEFAULT_FILTERS, ids: [] }

/**
 * The ids of the tasks that pass the filters, in the order they are shown. Most edits change
 * neither, so it remembers its last answer: those cost no search or sort, and give the same array.
 */
export function visibleIds(tasks: readonly Task[], filters: Filters): readonly string[] {
  let { ids } = last
  if (!stillHolds(last, tasks, filters)) {
    const visible = tasks.filter(matcher(filters)).sort(comparators[filters.sort])
    const same =
      visible.length === ids.length && visible.every(({ id }, index) => id === ids[index])
    if (!same) ids = visible.map((task) => task.id)
  }
  // The filters are copied because some libraries change theirs in place.
  last = { tasks, filters: { ...filters }, ids }
  return ids
}
