import { ViewControls } from '@state-lab/ui'
import { useChangePreferences, usePreferences } from '../state/contexts.ts'

export function TasksHeader() {
  const { view, theme } = usePreferences()
  const change = useChangePreferences()
  return (
    <ViewControls
      view={view}
      theme={theme}
      onViewChange={(view) => change({ view })}
      onThemeChange={(theme) => change({ theme })}
    />
  )
}
