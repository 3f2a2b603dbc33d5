import { pretendBlur, pretendFocus } from './focus.ts'
import type { Gesture, Target } from './messages.ts'
import { followScroll } from './scroll.ts'
import { find, nextRender } from './targets.ts'

const MOST_TRIES = 40

let replaying = false

/** Whether the event being dispatched is a replay, which must not be sent on again. */
export const isReplaying = () => replaying

/** This pane may be a render behind the one that the user is in. */
async function waitFor(target: Target) {
  for (let tries = 1; tries < MOST_TRIES; tries++) {
    const control = find(target)
    if (control) return control
    await nextRender()
  }
  return find(target)
}

function fill(control: HTMLElement, value: string) {
  // React watches the element's own `value` setter, and ignores an event after a change it has seen.
  Reflect.set(Object.getPrototypeOf(control) as object, 'value', value, control)
  const type = control instanceof HTMLSelectElement ? 'change' : 'input'
  control.dispatchEvent(new Event(type, { bubbles: true }))
}

/** Shows where a click that the user did not make has landed. */
function pulse(control: HTMLElement) {
  const rings = ['0 0 0 0 rgb(99 102 241 / 0.8)', '0 0 0 12px rgb(99 102 241 / 0)']
  control.animate({ boxShadow: rings }, 600)
}

export async function replay(gesture: Gesture) {
  if (gesture.type === 'scroll') return followScroll(gesture.position)
  if (gesture.type === 'blur') {
    // A field that has closed by itself is not worth waiting for.
    const field = find(gesture.target)
    return field && pretendBlur(field)
  }

  const control = await waitFor(gesture.target)
  if (!control) return
  replaying = true
  perform(gesture, control)
  replaying = false
}

function perform(gesture: Gesture, control: HTMLElement) {
  switch (gesture.type) {
    case 'focus':
      return pretendFocus(control)
    case 'fill':
      return fill(control, gesture.value)
    case 'key': {
      const { key, shiftKey } = gesture
      const options = { key, shiftKey, bubbles: true, cancelable: true }
      return void control.dispatchEvent(new KeyboardEvent('keydown', options))
    }
    case 'dblclick':
      return void control.dispatchEvent(new MouseEvent('dblclick', { bubbles: true }))
    case 'check':
    case 'click':
      if (gesture.type === 'check' && control.matches(':checked') === gesture.checked) return
      pulse(control)
      return control.click()
  }
}
