// Only one frame can have the focus, but the kit saves a draft on blur in every pane. So the other
// panes get the events of focusing without the focus itself.

let pretended: Element | undefined

const announce = (element: Element, type: 'focusin' | 'focusout') =>
  element.dispatchEvent(new FocusEvent(type, { bubbles: true }))

export function pretendBlur(element = pretended) {
  if (!element || element !== pretended) return
  pretended = undefined
  announce(element, 'focusout')
}

export function pretendFocus(element: Element) {
  if (element === pretended) return
  pretendBlur()
  pretended = element
  announce(element, 'focusin')
}

/** Stops the app from taking the focus, and the site's scroll with it, unless the user is in it. */
export function keepFocusInside() {
  // oxlint-disable-next-line typescript/unbound-method -- called with its element below
  const { focus } = HTMLElement.prototype
  HTMLElement.prototype.focus = function (options) {
    if (frameElement?.ownerDocument.activeElement === frameElement) focus.call(this, options)
    else pretendFocus(this)
  }
  addEventListener(
    'focusin',
    (event) => event.isTrusted && event.target !== pretended && pretendBlur(),
    true,
  )
}
