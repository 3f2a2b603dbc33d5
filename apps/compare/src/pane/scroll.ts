// Only the pane that the user is in reports its scrolling. If the others answered, their slightly
// late positions would fight the user's.

import type { ScrollPosition } from './messages.ts'
import { nextRender } from './targets.ts'

let leading = true
let shared = 0

const MOST_CORRECTIONS = 6

function rowInView() {
  const rows = Array.from(document.querySelectorAll<HTMLElement>('.task[data-index]'), (row) => {
    const { y, height } = row.getBoundingClientRect()
    return { index: Number(row.dataset.index), y, height }
  })
  return rows.sort((a, b) => Math.abs(a.y) - Math.abs(b.y))[0]
}

export async function followScroll({ top, row }: ScrollPosition) {
  leading = false
  if (!row || top === 0) scrollTo(0, top)
  else await scrollToRow(row)
  shared = scrollY
}

/** Jumps by estimate until the row is mounted, and then to the pixel. */
async function scrollToRow({ index, y }: { index: number; y: number }) {
  for (let tries = 0; tries < MOST_CORRECTIONS; tries++) {
    const mounted = document.querySelector(`.task[data-index="${index}"]`)
    if (mounted) return scrollBy(0, mounted.getBoundingClientRect().y - y)
    const near = rowInView()
    if (near) scrollBy(0, near.y + (index - near.index) * near.height - y)
    await nextRender()
  }
}

/** Calls back when the user scrolls. Returns a way to report the position ahead of a gesture. */
export function watchScroll(onScroll: (position: ScrollPosition) => void) {
  function share() {
    if (scrollY === shared) return
    shared = scrollY
    const row = rowInView()
    onScroll({ top: scrollY, ...(row && { row }) })
  }
  for (const type of ['pointermove', 'pointerdown', 'wheel', 'keydown']) {
    addEventListener(type, (event) => (leading ||= event.isTrusted), {
      capture: true,
      passive: true,
    })
  }
  addEventListener('scroll', () => leading && share())
  return share
}
