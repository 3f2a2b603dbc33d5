// Selectors, since working out accessible names among 1,000 rows costs more than the app does.

export const NEW_TASK = '[aria-label="New task"]'
export const ROWS = '[aria-label="Tasks"] > li'

export const isShown = (selector: string) => document.querySelector(selector) !== null

export const allSaved = () => !isShown(`${ROWS}[aria-busy="true"]`)

export const labelled = (label: string) => `[aria-label=${JSON.stringify(label)}]`

export function find(selector: string): HTMLElement {
  const element = document.querySelector<HTMLElement>(selector)
  if (!element) throw new Error(`Nothing on the page matches ${selector}.`)
  return element
}

export function findByText(text: string): HTMLElement {
  const controls = Array.from(document.querySelectorAll<HTMLElement>('label, button'))
  const control = controls.find((element) => element.textContent === text)
  if (!control) throw new Error(`No control on the page reads "${text}".`)
  return control
}

export const shownTitles = () =>
  Array.from(document.querySelectorAll(`${ROWS} > [type="checkbox"]`), (box) => box.ariaLabel)

export function typeInto(selector: string, text: string) {
  const field = find(selector)
  // React ignores a value set through the element's own property, which it has replaced.
  Reflect.set(HTMLInputElement.prototype, 'value', text, field)
  field.dispatchEvent(new InputEvent('input', { bubbles: true }))
}

export const pressEnter = (selector: string) =>
  find(selector).dispatchEvent(
    new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true }),
  )
