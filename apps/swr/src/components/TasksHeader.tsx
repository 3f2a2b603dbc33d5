import { ViewControls } from '@state-lab/ui'
import { usePreferences } from '../state/preferences.ts'

export function TasksHeader() {
  const view = usePreferences((state) => state.view)
  const theme = usePreferences((state) => state.theme)
  const setView = usePreferences((state) => state.setView)
  const setTheme = usePreferences((state) => state.setTheme)
  return (
    <ViewControls
      view={view}
      theme={theme}
      onViewChange={setView}
      onThemeChange={setTheme}
    />
  )
}
