import {
  readPreferences,
  watchPreferences,
  writePreferences,
} from '@state-lab/browser'
import type { Preferences } from '@state-lab/domain'
import { type ReactNode, useEffect, useReducer } from 'react'
import { ChangePreferencesContext, PreferencesContext } from './contexts.ts'

const merge = (preferences: Preferences, patch: Partial<Preferences>) => ({
  ...preferences,
  ...patch,
})

export function PreferencesProvider({ children }: { children: ReactNode }) {
  const [preferences, change] = useReducer(merge, undefined, readPreferences)

  useEffect(() => watchPreferences(change), [])
  useEffect(() => writePreferences(preferences), [preferences])

  return (
    <ChangePreferencesContext value={change}>
      <PreferencesContext value={preferences}>{children}</PreferencesContext>
    </ChangePreferencesContext>
  )
}
