import { ViewControls } from '@state-lab/ui'
import { useSetAtom } from 'jotai'
import { useHydratedValue } from '../state/hydration.ts'
import { preferencesAtom } from '../state/preferences.ts'

export function TasksHeader() {
  const preferences = useHydratedValue(preferencesAtom)
  const changePreferences = useSetAtom(preferencesAtom)
  return (
    <ViewControls
      view={preferences.view}
      theme={preferences.theme}
      onViewChange={(view) => changePreferences({ view })}
      onThemeChange={(theme) => changePreferences({ theme })}
    />
  )
}
