/**
 * A ref for a list whose rows can remove themselves. A double click or a held
 * key removes one row only, and the next row takes over the focus.
 */
export const steadyList = (list: HTMLElement | null) => (list ? watch(list) : undefined)

function watch(list: HTMLElement) {
  const watching = new AbortController()
  const options = { capture: true, signal: watching.signal }
  const buttonsIn = (row?: Element | null) => Array.from(row?.querySelectorAll('button') ?? [])
  let used: { button: HTMLButtonElement; row: number; column: number } | undefined

  function remember({ target }: Event) {
    const row = Array.from(list.children).findIndex((child) => child.contains(target as Node))
    const buttons = buttonsIn(list.children[row])
    const button = buttons.find((candidate) => candidate.contains(target as Node))
    used = button && { button, row, column: buttons.indexOf(button) }
  }

  function ignoreRepeat(event: MouseEvent | KeyboardEvent) {
    const repeats = 'repeat' in event ? event.repeat && event.key === 'Enter' : event.detail > 1
    if (!repeats) return remember(event)
    if (!used || used.button.contains(event.target as Node)) return
    event.preventDefault()
    event.stopPropagation()
  }

  function keepFocus() {
    if (!used || used.button.isConnected || document.activeElement !== document.body) return
    const next = buttonsIn(list.children[used.row] ?? list.lastElementChild)[used.column]
    // With no row left, the part of the page that holds the list takes it.
    const holder = list.closest('section') ?? list.parentElement
    if (!next) holder?.setAttribute('tabindex', '-1')
    ;(next ?? holder)?.focus({ preventScroll: true })
  }

  // On the document, because after the last row has gone the second click lands
  // outside the list.
  for (const type of ['mousedown', 'click', 'keydown'] as const) {
    document.addEventListener(type, ignoreRepeat, options)
  }
  const observer = new MutationObserver(keepFocus)
  observer.observe(list, { childList: true })

  return () => {
    watching.abort()
    observer.disconnect()
  }
}
