import { box, controlsLine, leavingLine, type Line, rowLine, windowedLine } from './lines.ts'
import type { Item, Model, Notice } from './model.ts'
import type { World } from './world.ts'

export const WINDOW_ABOVE = 100
const RANKS = ['high', 'normal', 'low']
const titles = new Intl.Collator(undefined, { sensitivity: 'base', numeric: true })

const plain = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()
const counted = ({ length }: readonly Item[]) => (length === 1 ? '1 task' : `${length} tasks`)
const done = (items: readonly Item[]) => items.filter((item) => item.completed)

/** The tasks in the list, from the top. */
function listed(model: Model): Item[] {
  const { load, view, filters } = model.state
  if (load !== 'ready' || view === 'summary') return []
  const bySort = (a: Item, b: Item) => {
    if (filters.sort === 'title') return titles.compare(a.title, b.title)
    return filters.sort === 'priority' ? RANKS.indexOf(a.priority) - RANKS.indexOf(b.priority) : 0
  }
  return model
    .items()
    .filter((item) => filters.status !== (item.completed ? 'active' : 'completed'))
    .filter(({ title, description, assignee }) =>
      plain([title, description, assignee].join('\n')).includes(plain(filters.search)),
    )
    .sort((a, b) => bySort(a, b) || a.createdAt - b.createdAt)
}

/** A long list has rows only where the viewport is. */
export function rowsInView({ model, viewport }: World): Item[] {
  const items = listed(model)
  return items.length > WINDOW_ABOVE ? items.slice(0, viewport.rows()) : items
}

/** The task list, or whatever stands in its place. */
export function expectedBody(world: World): Line[] {
  const { model } = world
  const { load, view } = model.state
  if (load === 'retrying') return [/^(loading|load failed)$/]
  if (load !== 'ready') return [load === 'failed' ? 'load failed' : 'loading']

  const items = model.items()
  if (items.length === 0) return ['no tasks']
  if (view === 'summary') return summaryOf(items)

  const busy = new Set(model.unsaved())
  const rows = rowsInView(world).map((item) => {
    const details =
      view === 'detailed'
        ? [model.textOf(item, 'description'), item.priority, model.textOf(item, 'assignee')]
        : []
    return rowLine(item.completed, [item.title, ...details], busy.has(item.createdAt))
  })
  const { length } = listed(model)
  if (length > WINDOW_ABOVE) return [...rows, windowedLine(length)]
  return rows.length > 0 ? rows : ['no matches']
}

export function expectedScreen(world: World): Line[] {
  const { model } = world
  const { view, filters, online, unanswered } = model.state
  const items = model.items()
  const left = items.length - done(items).length
  const failures = model.notices().filter(({ button }) => button !== 'Undo')
  return [
    controlsLine(view, filters.status, filters.sort, filters.search),
    `${counted(items)}, ${left} left`,
    ...(items.length > 0 ? [`${box(left === 0)} Mark all`] : []),
    ...(left < items.length ? ['Clear completed'] : []),
    ...expectedBody(world),
    ...(failures.length > 1 ? [new RegExp(`^(Retry all)?: ${failures.length} changes`)] : []),
    ...model.notices().map(noticeLine),
    ...(online ? [] : ['Offline']),
    ...leavingLine(unanswered.length > 0),
  ]
}

function summaryOf(items: readonly Item[]) {
  const line = (name: string, group: readonly Item[]) =>
    `${name.toLowerCase()}: ${done(group).length} of ${group.length}`
  const having = (field: 'assignee' | 'priority', value: string | null) =>
    line(
      value ?? 'Unassigned',
      items.filter((item) => item[field] === value),
    )
  const names = new Set(items.flatMap((item) => item.assignee ?? []).sort(titles.compare))
  return [
    line('Overall', items),
    ...Array.from(names, (name) => having('assignee', name)),
    ...(items.some((item) => item.assignee === null) ? [having('assignee', null)] : []),
    ...RANKS.map((priority) => having('priority', priority)),
  ]
}

/** A notice names its task, or how many, and the cause if the server gave one. */
function noticeLine({ button, subject, cause = '' }: Notice) {
  const [only, second] = subject
  return new RegExp(
    `^${button ?? ''}: .*${only && !second ? only.title : counted(subject)}.*${cause}`,
  )
}
