import {
  countsOf,
  noticesNow,
  sameIds,
  summaryOf,
  visibleIdsOf,
} from '@state-lab/domain'
import { computed } from 'nanostores'
import { $filters } from './filters.ts'
import { $notices } from './notices.ts'
import { $load } from './sync.ts'
import { $tasks } from './tasks.ts'

export const $visibleIds = computed([$tasks, $filters], visibleIdsOf)
// A store keeps its value, and tells nobody, while `eq` holds.
$visibleIds.eq = (last, next) => !!last && sameIds(last, next)

export const $counts = computed($tasks, countsOf)
$counts.eq = (last, next) =>
  last?.total === next.total && last.completed === next.completed

export const $hasTasks = computed($tasks, (tasks) => tasks.length > 0)

export const $summary = computed($tasks, summaryOf)

/** Retry acts on the tasks as they are now, once they have loaded. */
export const $shownNotices = computed(
  [$notices, $tasks, $load],
  (notices, tasks, { status }) =>
    noticesNow(notices, status === 'ready' ? tasks : undefined),
)
