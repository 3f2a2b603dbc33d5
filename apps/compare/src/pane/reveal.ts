import { parseFilters } from '@state-lab/domain'
import { nextRender } from './targets.ts'

const MOST_TRIES = 8
const MARGIN = 16

/** A pane is too short to show the end of its list, so it scrolls to a task that is added. */
export function revealAddedTasks() {
  const form = document.querySelector<HTMLElement>('.new-task')
  // The field stays in view, ready for the next one.
  if (form) form.style.cssText = 'position: sticky; top: 0; z-index: 2; background: var(--page)'

  function scrollToShow(row: Element) {
    const { top, bottom } = row.getBoundingClientRect()
    const above = top - MARGIN - (form?.offsetHeight ?? 0)
    scrollBy(0, above < 0 ? above : Math.max(0, bottom + MARGIN - innerHeight))
  }

  async function reveal(title: string) {
    const boxes = () => Array.from(document.querySelectorAll('.task > [type=checkbox]'))
    const older = boxes()
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      await nextRender()
      const row = boxes().find(
        (box) => box.ariaLabel === title && !older.includes(box),
      )?.parentElement
      if (row) return scrollToShow(row)
      // A windowed list has no row for it until its end is in view. In another order, or under
      // a filter that hides it, the app says that the task was added.
      const isLast = parseFilters(location.search).sort === 'created'
      if (isLast && document.querySelector('.task[data-index]'))
        scrollTo(0, document.body.scrollHeight)
    }
  }

  addEventListener(
    'submit',
    () => {
      const title = form?.querySelector('input')?.value.trim()
      if (title) void reveal(title)
    },
    true,
  )
}

/** In a pane, a notice would cover the first rows. This keeps the last row that was used above it. */
export function keepRowAboveNotices() {
  let row: Element | null = null
  const observer = new ResizeObserver(([notices]) => {
    if (!row?.isConnected || !notices?.target.querySelector('.notice')) return
    const { top, bottom } = row.getBoundingClientRect()
    const covered = bottom - notices.target.getBoundingClientRect().top
    if (covered > 0 && top < innerHeight) scrollBy(0, covered)
  })
  function onClick({ target }: Event) {
    row = target instanceof Element ? target.closest('.task') : null
    for (const notices of document.querySelectorAll('.notices')) observer.observe(notices)
  }
  addEventListener('click', onClick, true)
}
