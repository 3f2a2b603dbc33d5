// Selectors, since working out accessible names among 1,000 rows costs more than the app does.

export const LIST = 'ul[aria-label="Tasks"]'

export const isShown = (selector: string) => document.querySelector(selector) !== null

export function find<Found extends HTMLElement>(selector: string, within: ParentNode = document) {
  const element = within.querySelector<Found>(selector)
  if (!element) throw new Error(`Nothing on the page matches ${selector}.`)
  return element
}

export const field = (label: string, within?: ParentNode) =>
  find<HTMLInputElement>(`input[aria-label="${label}"]`, within)

/** The button that reads `text`, or the input whose label does. */
export function control(text: string): HTMLElement {
  const found = Array.from(document.querySelectorAll<HTMLElement>('label, button:not(.icon)')).find(
    (element) => element.textContent === text,
  )
  if (!found) throw new Error(`No control on the page reads "${text}".`)
  return found.querySelector('input') ?? found
}

export const rows = () => document.querySelector(LIST)?.children ?? []

export function row(index: number): Element {
  const found = rows()[index]
  if (!found) throw new Error(`The list has no row ${index + 1}.`)
  return found
}

export const checkboxOf = (item: Element) => find<HTMLInputElement>('[type="checkbox"]', item)

export const isCompleted = (item: Element) => item.classList.contains('completed')

export function counts() {
  const heading = document.querySelector('h2')
  const numberIn = (element?: Element | null) => Number.parseInt(element?.textContent ?? '')
  return { total: numberIn(heading), left: numberIn(heading?.nextElementSibling) }
}

/** Replaces a field's text as a paste would. For setting up and undoing, not for timing. */
export function fill(input: HTMLInputElement, text: string) {
  input.focus({ preventScroll: true })
  // React ignores a value set through the element's own property, which it has replaced.
  Reflect.set(HTMLInputElement.prototype, 'value', text, input)
  input.dispatchEvent(new InputEvent('input', { bubbles: true }))
}
