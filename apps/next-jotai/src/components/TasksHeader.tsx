import { ViewControls } from '@state-lab/ui'
import { useAtomValueRawSync, useSetAtom } from 'jotai'
import { preferencesAtom } from '../state/preferences.ts'

export function TasksHeader() {
  // `useAtomValue` would render the server's theme once more after hydration.
  const preferences = useAtomValueRawSync(preferencesAtom)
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
