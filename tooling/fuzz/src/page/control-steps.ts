import { SORTS, STATUSES, VIEWS } from '@state-lab/domain'
import { choose, fill, find, SEARCH } from '@state-lab/measure/page'
import { ACTION, NOTICES } from './screen.ts'
import { pick, pickOther, type StepKind } from './step.ts'

const SEARCHES = ['', 'the', 'CAFE', 'design', '', 'fix']

const onNotice = (
  weight: number,
  button: 'Undo' | 'Retry' | 'Restore' | 'Replace' | 'Dismiss',
): StepKind => ({
  weight,
  plan({ model, root }, target) {
    const notices = model.notices()
    const offering = notices.filter((notice) => button === 'Dismiss' || notice.button === button)
    const notice = pick(offering, target)
    if (!notice) return undefined
    const index = notices.indexOf(notice)
    return {
      says: `Press ${button} on notice ${index + 1}`,
      run() {
        if (button === 'Dismiss') model.dismiss(notice)
        else model.accept(notice)
        find(button === 'Dismiss' ? '.icon' : ACTION, find(NOTICES, root, index)).click()
      },
    }
  },
})

export const NOTICE_STEPS = {
  undo: onNotice(7, 'Undo'),
  retry: onNotice(10, 'Retry'),
  restore: onNotice(10, 'Restore'),
  replace: onNotice(10, 'Replace'),
  retryAll: {
    weight: 6,
    plan({ model, root }) {
      const failures = model.notices().filter(({ button }) => button !== 'Undo')
      const retries = failures.filter(({ button }) => button === 'Retry')
      if (failures.length < 2 || retries.length === 0) return undefined
      return {
        says: 'Press Retry all',
        run() {
          for (const notice of retries) model.accept(notice)
          find('.failure-count button', root).click()
        },
      }
    },
  },
  dismiss: onNotice(2, 'Dismiss'),
} satisfies Record<string, StepKind>

export const CONTROL_STEPS = {
  retryLoad: {
    weight: 15,
    plan: ({ model, root }) =>
      model.state.load === 'failed' && {
        says: 'Press Retry on the failed load',
        run() {
          model.retryLoad()
          find('.placeholder button', root).click()
        },
      },
  },
  search: {
    weight: 2,
    plan({ model, root }, _target, variant) {
      const search = pickOther(SEARCHES, model.state.filters.search, variant)
      return {
        says: `Search for “${search}”`,
        run() {
          model.filter({ search })
          fill(find(SEARCH, root), search)
        },
      }
    },
  },
  filter: {
    weight: 2,
    plan({ model, root }, _target, variant) {
      const status = pickOther(STATUSES, model.state.filters.status, variant)
      return {
        says: `Show ${status} tasks`,
        run() {
          model.filter({ status })
          find('[aria-label="Status"] a', root, STATUSES.indexOf(status)).click()
        },
      }
    },
  },
  sort: {
    weight: 2,
    plan({ model, root }, _target, variant) {
      const sort = pickOther(SORTS, model.state.filters.sort, variant)
      return {
        says: `Sort by ${sort}`,
        run() {
          model.filter({ sort })
          choose(find('[aria-label="Sort"]', root), sort)
        },
      }
    },
  },
  view: {
    weight: 2,
    plan({ model, root }, _target, variant) {
      const view = pickOther(VIEWS, model.state.view, variant)
      return {
        says: `Switch to the ${view} view`,
        run() {
          model.setView(view)
          find('[aria-label="View"] input', root, VIEWS.indexOf(view)).click()
        },
      }
    },
  },
} satisfies Record<string, StepKind>
