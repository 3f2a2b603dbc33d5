import { useSelector } from '@legendapp/state/react'
import { ViewControls } from '@state-lab/ui'
import { preferences$, setTheme, setView } from '../state/preferences.ts'

export function TasksHeader() {
  const { view, theme } = useSelector(preferences$)
  return <ViewControls view={view} theme={theme} onViewChange={setView} onThemeChange={setTheme} />
}
