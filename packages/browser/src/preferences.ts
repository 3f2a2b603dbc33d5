import { parsePreferences, type Preferences } from '@state-lab/domain'
import { safeStorage } from './safe-storage.ts'

// Stored as {"state":{"theme":"dark","view":"list"},"version":1}.
export const PREFERENCES_KEY = 'tasks:preferences'
export const PREFERENCES_VERSION = 1

/** What this page last read or wrote. */
let known: string | undefined

/** The preferences as they are stored, before they are turned into JSON. */
export const toStored = (preferences: Preferences) => ({
  state: parsePreferences(preferences),
  version: PREFERENCES_VERSION,
})

/** Always valid: anything of another shape or of an unknown version gives defaults. */
export function fromStored(stored: unknown): Preferences {
  const { state, version }: { state?: unknown; version?: unknown } = stored ?? {}
  return parsePreferences(version === PREFERENCES_VERSION ? state : undefined)
}

export const encodePreferences = (preferences: Preferences) => JSON.stringify(toStored(preferences))

export function decodePreferences(text: string | null): Preferences {
  try {
    return fromStored(JSON.parse(text ?? 'null'))
  } catch {
    return fromStored(null)
  }
}

export function readPreferences(): Preferences {
  const preferences = decodePreferences(safeStorage.getItem(PREFERENCES_KEY))
  known = encodePreferences(preferences)
  return preferences
}

/** Writes only a real change, so a tab that is a moment behind cannot undo another tab's choice. */
export function writePreferences(preferences: Preferences) {
  const text = encodePreferences(preferences)
  if (text === known) return
  safeStorage.setItem(PREFERENCES_KEY, (known = text))
}

/** Calls back when another tab changes the preferences. Returns a function that stops watching. */
export const watchPreferences = (onChange: (preferences: Preferences) => void): (() => void) =>
  safeStorage.subscribe(PREFERENCES_KEY, () => onChange(readPreferences()))
