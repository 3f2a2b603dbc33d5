import { type RefObject, useEffect } from 'react'
import { isTextField } from '../focus.ts'

function isUndo({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent) {
  if (!(ctrlKey || metaKey) || shiftKey || altKey) return false
  // A keyboard for another script has no Z, and goes by the key's place.
  return /^[ -~]$/.test(key) ? key.toLowerCase() === 'z' : code === 'KeyZ'
}

/** Ctrl+Z or Cmd+Z outside a text field presses the notices' button that has that shortcut. */
export function useUndoKey(notices: RefObject<HTMLElement | null>) {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      if (!isUndo(event) || isTextField(event.target)) return
      const button = notices.current?.querySelector<HTMLElement>('[aria-keyshortcuts]')
      // The browser's own undo would go back into the last field that was typed in.
      if (button || event.repeat) event.preventDefault()
      if (!event.repeat) button?.click()
    }
    window.addEventListener('keydown', onKeyDown)
    return () => window.removeEventListener('keydown', onKeyDown)
  }, [notices])
}
