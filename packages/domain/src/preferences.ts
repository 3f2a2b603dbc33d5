export const THEMES = ['system', 'light', 'dark'] as const
export type Theme = (typeof THEMES)[number]

export const VIEWS = ['list', 'detailed', 'summary'] as const
export type View = (typeof VIEWS)[number]

export type Preferences = { theme: Theme; view: View }

export const DEFAULT_PREFERENCES: Preferences = { theme: 'system', view: 'list' }

/** Keeps each valid field of whatever was stored, and gives the default for the rest. */
export function parsePreferences(stored: unknown): Preferences {
  const { theme, view }: Partial<Record<keyof Preferences, unknown>> = stored ?? {}
  return {
    theme: THEMES.find((known) => known === theme) ?? DEFAULT_PREFERENCES.theme,
    view: VIEWS.find((known) => known === view) ?? DEFAULT_PREFERENCES.view,
  }
}
