import { useEffect, useEffectEvent, useRef } from 'react'

type Command = 'undo' | 'redo'

function commandOf(event: KeyboardEvent | InputEvent): Command | undefined {
  if (event.isComposing) return undefined
  // The browser's own menus send these.
  if ('inputType' in event) {
    if (event.inputType === 'historyUndo') return 'undo'
    return event.inputType === 'historyRedo' ? 'redo' : undefined
  }
  // Ctrl+Alt is AltGr, which types letters.
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined
  // A layout without Latin letters has its shortcuts where QWERTY does.
  const key = /\P{ASCII}/u.test(event.key) ? event.code : `Key${event.key.toUpperCase()}`
  if (key === 'KeyZ') return event.shiftKey ? 'redo' : 'undo'
  return key === 'KeyY' && event.ctrlKey ? 'redo' : undefined
}

/**
 * Sends Ctrl+Z and its kin to your history, inside the element that gets the
 * returned ref. Left alone, the browser undoes typing from a history of its
 * own, and React reports that to yours as a new edit.
 */
export function useUndoShortcuts(commands: Record<Command, () => void>) {
  const editor = useRef<HTMLElement>(null)

  const run = useEffectEvent((event: KeyboardEvent | InputEvent) => {
    const command = commandOf(event)
    const target = event.target as Node
    // The focus falls to the body when its control is removed or disabled.
    const isOurs = target === document.body || editor.current?.contains(target)
    if (!command || !isOurs) return
    event.preventDefault()
    commands[command]()
  })

  // React's `onBeforeInput` is not the native event, and misses an undo.
  useEffect(() => {
    window.addEventListener('keydown', run)
    window.addEventListener('beforeinput', run)
    return () => {
      window.removeEventListener('keydown', run)
      window.removeEventListener('beforeinput', run)
    }
  }, [])

  return editor
}
