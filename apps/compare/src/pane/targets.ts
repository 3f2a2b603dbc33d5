import type { Target } from './messages.ts'

const CONTROLS = 'a, button, input, select, textarea, .title'

export const controlAt = (target: EventTarget | null) =>
  target instanceof Element ? target.closest<HTMLElement>(CONTROLS) : null

const kindOf = (control: Element) =>
  control instanceof HTMLInputElement ? control.type : control.localName

const nameOf = (control: Element) =>
  control.ariaLabel ?? (control.closest('label') ?? control).textContent

function placeOf(control: Element): number | undefined {
  const item = control.closest<HTMLElement>('.task, .notice')
  if (!item?.parentElement) return undefined
  // A windowed list mounts only some of its rows, and numbers them.
  return Number(item.dataset.index ?? Array.from(item.parentElement.children).indexOf(item))
}

export function describe(control: Element): Target {
  const place = placeOf(control)
  return { kind: kindOf(control), name: nameOf(control), ...(place !== undefined && { place }) }
}

export function find({ kind, name, place }: Target): HTMLElement | undefined {
  const namesakes = Array.from(document.querySelectorAll<HTMLElement>(CONTROLS)).filter(
    (control) => kindOf(control) === kind && nameOf(control) === name,
  )
  return namesakes.find((control) => placeOf(control) === place) ?? namesakes[0]
}

export const isTextField = (control: Element): control is HTMLInputElement | HTMLTextAreaElement =>
  ['text', 'search', 'textarea'].includes(kindOf(control))

/** About a frame. `requestAnimationFrame` would stall in a hidden tab. */
export const nextRender = () => new Promise((resolve) => setTimeout(resolve, 25))
