import { readFilters } from '@state-lab/browser'
import { matcherOf, TASK_DEFAULTS } from '@state-lab/domain'
import { shownNotices } from '../notices/shown.ts'

/** Time for any library to show the new row. */
const LOOK_AFTER_MS = 200
const SHOWN_MS = 5000
const QUOTED_LENGTH = 24

let cancel: (() => void) | undefined

const checkboxesNamed = (title: string) =>
  Array.from(document.querySelectorAll(`.task > [aria-label="${CSS.escape(title)}"]`))

const failedAdds = () =>
  shownNotices.get().flatMap(({ id, failed }) => (failed?.change.type === 'add' ? id : []))

function isInView(element: Element) {
  const { top, bottom } = element.getBoundingClientRect()
  // The visual viewport ends where a phone's keyboard begins.
  const viewport = window.visualViewport
  const end = viewport ? viewport.offsetTop + viewport.height : innerHeight
  return top >= 0 && bottom <= end
}

function messageFor(title: string, mounted: boolean) {
  const characters = Array.from(title)
  const cut = characters.length > QUOTED_LENGTH
  const added = `Added “${cut ? `${characters.slice(0, QUOTED_LENGTH).join('')}…` : title}”`
  const passes = matcherOf(readFilters())({ ...TASK_DEFAULTS, id: '', title, createdAt: 0 })
  if (!passes) return `${added}, which the filters hide.`
  const below = mounted || document.querySelector('.task[data-index]')
  return below ? `${added} further down.` : `${added}.`
}

/**
 * Call before adding a task. If no row for it comes into view, this says so in `region` for a few
 * seconds. It writes there directly, so nothing renders for it.
 */
export function confirmIfUnseen(title: string, region: HTMLElement) {
  cancel?.()
  const namesakes = checkboxesNamed(title)
  const olderFailures = failedAdds()
  let timer = setTimeout(look, LOOK_AFTER_MS)

  function look() {
    if (!region.isConnected) return end()
    const checkbox = checkboxesNamed(title).find((found) => !namesakes.includes(found))
    if (checkbox && isInView(checkbox)) return end()
    region.textContent = messageFor(title, checkbox !== undefined)
    timer = setTimeout(end, SHOWN_MS)
  }

  // From then on the failure's notice says what happened.
  const unsubscribe = shownNotices.subscribe(() => {
    if (failedAdds().some((id) => !olderFailures.includes(id))) end()
  })

  function end() {
    clearTimeout(timer)
    unsubscribe()
    region.textContent = ''
  }
  cancel = end
}
