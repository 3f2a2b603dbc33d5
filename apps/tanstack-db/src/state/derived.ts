import {
  type Counts,
  type Filters,
  formatFilters,
  matcherOf,
  noticesNow,
  PRIORITIES,
  type Sort,
  type Summary,
  type Task,
} from '@state-lab/domain'
import {
  caseWhen,
  count,
  createLiveQueryCollection,
  eq,
  type InitialQueryBuilder,
  sum,
  useLiveQuery,
} from '@tanstack/react-db'
import { useMemo } from 'react'
import { useStore } from './store.ts'
import { taskCollection } from './tasks.ts'

// A live query is not run again when a task changes: the change flows through
// it, to the result.

const byTitle = new Intl.Collator(undefined, {
  sensitivity: 'base',
  numeric: true,
})

function sortedTasks(q: InitialQueryBuilder, sort: Sort) {
  const query = q.from({ task: taskCollection })
  switch (sort) {
    case 'created':
      return query
    case 'title':
      return query.orderBy(({ task }) => task.title, {
        stringSort: 'custom',
        compare: byTitle.compare,
      })
    case 'priority':
      return query.orderBy(({ task }) =>
        caseWhen(
          eq(task.priority, 'high'),
          0,
          eq(task.priority, 'normal'),
          1,
          2,
        ),
      )
  }
}

function listQuery(q: InitialQueryBuilder, filters: Filters) {
  // `ilike` would not overlook accents, so the filters are a function.
  const matches = matcherOf(filters)
  return sortedTasks(q, filters.sort)
    .fn.where(({ task }) => matches(task))
    .orderBy(({ task }) => task.createdAt)
    .select(({ task }) => ({ id: task.id }))
}

export function useVisibleIds() {
  const filters = useStore((state) => state.filters)
  const { data } = useLiveQuery({
    // A query is told from the last one by its structure, unless it holds a
    // function.
    queryKey: ['list', formatFilters(filters)],
    query: (q) => listQuery(q, filters),
  })
  return useMemo(() => data.map(({ id }) => id), [data])
}

// Queries that only match a field share one lookup table. `findOne` or `select`
// would opt out.
export const useTask = (id: string) =>
  useLiveQuery({
    query: (q) =>
      q.from({ task: taskCollection }).where(({ task }) => eq(task.id, id)),
  }).data[0]

const NO_TASKS: Counts = { total: 0, completed: 0 }

// Made outside a component, a live query is a collection that all its readers
// share.
const countsCollection = createLiveQueryCollection((q) =>
  q.from({ task: taskCollection }).select(({ task }) => ({
    total: count(task.id),
    completed: sum(caseWhen(task.completed, 1, 0)),
  })),
)

export function useCounts(): Counts {
  const { total, completed } =
    useLiveQuery(countsCollection).data[0] ?? NO_TASKS
  return { total, completed }
}

const countedBy =
  (field: 'assignee' | 'priority') => (q: InitialQueryBuilder) =>
    q
      .from({ task: taskCollection })
      .groupBy(({ task }) => task[field])
      .select(({ task }) => ({
        group: task[field],
        total: count(task.id),
        completed: sum(caseWhen(task.completed, 1, 0)),
      }))
      .orderBy(({ $selected }) => $selected.group, { nulls: 'last' })

export function useSummary(): Summary {
  const overall = useCounts()
  const { data: assignees } = useLiveQuery({ query: countedBy('assignee') })
  const { data: priorities } = useLiveQuery({ query: countedBy('priority') })
  return {
    overall,
    byAssignee: assignees.map(({ group, ...counts }) => ({
      assignee: group,
      ...counts,
    })),
    // A priority that no task has makes no group.
    byPriority: PRIORITIES.toReversed().map((priority) => ({
      priority,
      ...(priorities.find(({ group }) => group === priority) ?? NO_TASKS),
    })),
  }
}

/** Retry acts on the tasks as they are now, once they have loaded. */
export function useNotices() {
  const notices = useStore((state) => state.notices)
  const needsTasks = useStore(
    (state) =>
      state.load.status === 'ready' &&
      state.notices.some(({ failed }) => failed),
  )
  // A query that returns nothing is switched off.
  const { data } = useLiveQuery({
    query: (q) => (needsTasks ? q.from({ task: taskCollection }) : undefined),
  })
  return noticesNow(notices, data?.map(toTask))
}

/** A row has extra fields that start with `$`, which are not for the server. */
const toTask = (row: Task) =>
  Object.fromEntries(
    Object.entries(row).filter(([field]) => !field.startsWith('$')),
  ) as Task
