import { asksBeforeLeaving, findAll, ROWS, SEARCH, TITLE } from '@state-lab/measure/page'
import { box, controlsLine, leavingLine, rowLine, windowedLine } from './lines.ts'
import type { World } from './world.ts'

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement

export const NOTICES = '[aria-label="Notices"] > :has([aria-label="Dismiss"])'
/** A notice's button other than Dismiss. */
export const ACTION = 'button:not(.icon)'

const text = (within: Element, selector: string) => findAll(selector, within)[0]?.textContent ?? ''
const value = (within: Element, selector: string) =>
  findAll<Field>(selector, within)[0]?.value ?? ''
const checked = (within: Element) => within.querySelector('input')?.checked ?? false

const PLACEHOLDERS: [RegExp, string][] = [
  [/^Loading/, 'loading'],
  [/Retry$/, 'load failed'],
  [/^No tasks yet/, 'no tasks'],
  [/^No tasks match/, 'no matches'],
]

/** The task list, or whatever stands in its place. */
export function readBody({ root, viewport }: World): string[] {
  const mounted = findAll(ROWS, root)
  // Only a windowed list says how long it is. How far it mounts past the viewport is left open.
  const length = mounted[0]?.ariaSetSize
  const inView = length ? mounted.slice(0, viewport.rows()) : mounted
  return [
    ...findAll('.placeholder', root).map(
      ({ textContent }) =>
        PLACEHOLDERS.find(([pattern]) => pattern.test(textContent))?.[1] ?? textContent,
    ),
    ...findAll('.progress', root).map(
      (group) => `${text(group, 'span').toLowerCase()}: ${text(group, 'small')}`,
    ),
    ...inView.map((row) => {
      const title = text(row, '.title') || value(row, TITLE)
      const details = findAll<Field>('.details [aria-label]', row).map((field) => field.value)
      return rowLine(checked(row), [title, ...details], row.ariaBusy === 'true')
    }),
    ...(length ? [windowedLine(Number(length))] : []),
  ]
}

export function readScreen(world: World): string[] {
  const { root } = world
  return [
    controlsLine(
      text(root, '[aria-label="View"] label:has(:checked)'),
      text(root, '[aria-current]'),
      value(root, '[aria-label="Sort"]'),
      value(root, SEARCH),
    ),
    ...findAll('.count', root).map((count) => `${text(count, 'h2')}, ${text(count, 'span')}`),
    ...findAll('.bulk', root).map((bulk) => `${box(checked(bulk))} Mark all`),
    ...findAll('.bulk button', root).map((button) => button.textContent),
    ...readBody(world),
    ...findAll(`.failure-count, ${NOTICES}`, root).map(
      (notice) => `${text(notice, ACTION)}: ${text(notice, 'p')}`,
    ),
    ...findAll('.disconnected strong', root).map((label) => label.textContent),
    ...leavingLine(asksBeforeLeaving()),
  ]
}
