import { box, controlsLine, leavingLine, rowLine } from './lines.ts'

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement

/** Leaves out what Suspense has hidden behind a fallback. */
export const all = <Found extends HTMLElement>(within: Element, selector: string) =>
  Array.from(within.querySelectorAll<Found>(selector)).filter(
    (element) => !element.closest('[style*="display: none"]'),
  )

export const ROWS = 'ul[aria-label="Tasks"] > li'
export const NOTICES = '[aria-label="Notices"] > :has(button)'

const text = (within: Element, selector: string) => all(within, selector)[0]?.textContent ?? ''
const value = (within: Element, selector: string) => all<Field>(within, selector)[0]?.value ?? ''
const checked = (within: Element) => within.querySelector('input')?.checked ?? false

const PLACEHOLDERS: [RegExp, string][] = [
  [/^Loading/, 'loading'],
  [/Retry$/, 'load failed'],
  [/^No tasks yet/, 'no tasks'],
  [/^No tasks match/, 'no matches'],
]

/** The task list, or whatever stands in its place. */
export function readBody(root: Element): string[] {
  return [
    ...all(root, '.placeholder').map(
      ({ textContent }) =>
        PLACEHOLDERS.find(([pattern]) => pattern.test(textContent))?.[1] ?? textContent,
    ),
    ...all(root, '.progress').map(
      (group) => `${text(group, 'span').toLowerCase()}: ${text(group, 'small')}`,
    ),
    ...all(root, ROWS).map((row) => {
      const title = text(row, '.title') || value(row, '[aria-label="Title"]')
      const details = all<Field>(row, '.details [aria-label]').map((field) => field.value)
      return rowLine(checked(row), [title, ...details], row.ariaBusy === 'true')
    }),
  ]
}

export function readScreen(root: Element): string[] {
  return [
    controlsLine(
      text(root, '[aria-label="View"] label:has(:checked)'),
      text(root, '[aria-current]'),
      value(root, '[aria-label="Sort"]'),
      value(root, '[aria-label="Search"]'),
    ),
    ...all(root, '.count').map((count) => `${text(count, 'h2')}, ${text(count, 'span')}`),
    ...all(root, '.bulk').map((bulk) => `${box(checked(bulk))} Mark all`),
    ...all(root, '.bulk button').map((button) => button.textContent),
    ...readBody(root),
    ...all(root, NOTICES).map((notice) => `${text(notice, 'button')}: ${text(notice, 'p')}`),
    ...all(root, '.disconnected strong').map((label) => label.textContent),
    ...leavingLine(!window.dispatchEvent(new Event('beforeunload', { cancelable: true }))),
  ]
}
