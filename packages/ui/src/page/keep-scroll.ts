import { firstRowInView, mountedRows } from './rows-in-view.ts'

const KEY = 'tasks:scroll'
const CONTENT = '.tasks, .summary'
/** A windowed list measures its rows as they appear, which moves them for a few frames. */
const SETTLING_FRAMES = 12

/** In a windowed list `y` rests on estimated heights, so the first row in view is noted too. */
type Position = { address: string; y: number; row?: { index: number; top: number } }

/** Only the first page of a document is restored, and not one that a router shows later. */
let restored = false

const placeOf = (row: HTMLElement) => ({
  index: Number(row.dataset.index),
  top: row.getBoundingClientRect().top,
})

function save(page: HTMLElement) {
  if (!page.querySelector(CONTENT)) return
  const row = scrollY > 0 ? firstRowInView(page) : undefined
  const position: Position = { address: location.href, y: scrollY }
  if (row?.dataset.index) position.row = placeOf(row)
  try {
    sessionStorage.setItem(KEY, JSON.stringify(position))
  } catch {
    // With blocked or full storage, the page opens at its top.
  }
}

function savedPosition(): Position | undefined {
  // A new visit starts at the top.
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  if (restored || !visit || visit.type === 'navigate') return undefined
  try {
    const position: Position = JSON.parse(sessionStorage.getItem(KEY) ?? '{}')
    return position.address === location.href && position.y > 0 ? position : undefined
  } catch {
    return undefined
  }
}

function approach(page: HTMLElement, { y, row }: Position) {
  const rows = mountedRows(page)
  const known = rows.find((mounted) => Number(mounted.dataset.index) === row?.index) ?? rows.at(-1)
  if (!row || !known?.dataset.index) return scrollTo(0, y)
  const { index, top } = placeOf(known)
  const rowHeight = (known.parentElement?.offsetHeight ?? 0) / Number(known.ariaSetSize)
  scrollBy(0, top + (row.index - index) * rowHeight - row.top)
}

function restore(page: HTMLElement, position: Position, signal: AbortSignal) {
  let framesLeft = SETTLING_FRAMES
  function settle() {
    if (signal.aborted) return
    restored = framesLeft-- <= 0
    if (restored) return
    approach(page, position)
    requestAnimationFrame(settle)
  }

  function startIfShown() {
    if (!page.querySelector(CONTENT)) return
    observer.disconnect()
    // From here on, the user's own scrolling wins.
    for (const type of ['wheel', 'pointerdown', 'keydown']) {
      window.addEventListener(type, () => (framesLeft = 0), { once: true, passive: true, signal })
    }
    settle()
  }

  const observer = new MutationObserver(startIfShown)
  observer.observe(page, { childList: true, subtree: true })
  signal.addEventListener('abort', () => observer.disconnect())
  startIfShown()
}

/** The browser gives up on its own scroll position before the tasks have loaded. */
export function keepScrollPosition(page: HTMLElement, signal: AbortSignal) {
  // Frames share their storage, and the page around them decides what they show.
  if (window !== top) return
  window.addEventListener('pagehide', () => save(page), { signal })
  const position = savedPosition()
  if (position) restore(page, position, signal)
}
