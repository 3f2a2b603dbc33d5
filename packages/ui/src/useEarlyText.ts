import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react'
import { useHydrated } from './useHydrated.ts'

const fieldNamed = (label: string) =>
  document.querySelector<HTMLInputElement>(`input[aria-label="${label}"]`)

/**
 * A server-rendered field can be typed in before React is there to hear it. This calls `onText` with
 * what was typed, once the page has hydrated. The field takes the ref, and shows `early` while there
 * is any, so that it is never empty when the next key comes.
 */
export function useEarlyText(label: string, onText: (text: string) => void) {
  const field = useRef<HTMLInputElement>(null)
  const hydrated = useHydrated()
  // If hydration fails, as a browser add-on can make it, React replaces the server's field.
  const [replaced] = useState(() => {
    const served = hydrated ? fieldNamed(label) : null
    return served && { served, focused: served === document.activeElement }
  })
  const [early, setEarly] = useState<string>()

  useLayoutEffect(() => {
    const served = replaced?.served ?? field.current
    if (served && served.value !== served.defaultValue) setEarly(served.value)
    if (replaced?.focused) field.current?.focus()
  }, [replaced])

  const report = useEffectEvent(onText)
  // A render later, because an app's own effects, which run after the first one, start its state.
  useEffect(() => {
    if (early === undefined) return
    report(early)
    // oxlint-disable-next-line react/set-state-in-effect -- the text has been handed over
    setEarly(undefined)
  }, [early])

  return [field, early] as const
}
