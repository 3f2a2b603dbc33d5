import { all } from './screen.ts'

export function find(within: Element, selector: string, index = 0): HTMLElement {
  const element = all(within, selector)[index]
  if (!element) throw new Error(`The page has no ${selector} to use.`)
  return element
}

function setValue(field: HTMLElement, value: string, eventType: string) {
  // React watches the element's own `value`, and ignores an event that follows a write to it.
  Reflect.set(Object.getPrototypeOf(field), 'value', value, field)
  field.dispatchEvent(new Event(eventType, { bubbles: true }))
}

export const type = (field: HTMLElement, text: string) => setValue(field, text, 'input')

export const choose = (select: HTMLElement, option: string) => setValue(select, option, 'change')

export const blur = (field: HTMLElement) =>
  field.dispatchEvent(new FocusEvent('focusout', { bubbles: true }))

export const pressEnter = (field: HTMLElement) =>
  field.dispatchEvent(
    new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true }),
  )
