import { readPreferences, watchPreferences, writePreferences } from '@state-lab/browser'
import { useSyncExternalStore } from 'react'

export type Scheme = 'light' | 'dark'

const systemDark = matchMedia('(prefers-color-scheme: dark)')
const listeners = new Set<() => void>()
let chosen = readPreferences().theme

function scheme(): Scheme {
  if (chosen !== 'system') return chosen
  return systemDark.matches ? 'dark' : 'light'
}

function apply() {
  document.documentElement.dataset.theme = scheme()
  listeners.forEach((listener) => listener())
}

systemDark.addEventListener('change', apply)
watchPreferences(({ theme }) => {
  chosen = theme
  apply()
})

function subscribe(listener: () => void) {
  listeners.add(listener)
  return () => void listeners.delete(listener)
}

export const useScheme = () => useSyncExternalStore(subscribe, scheme)

export function chooseScheme(theme: Scheme) {
  chosen = theme
  writePreferences({ ...readPreferences(), theme })
  apply()
}
