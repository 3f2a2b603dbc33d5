import { ViewControls } from '@state-lab/ui'
import { observer } from 'mobx-react-lite'
import { useStore } from '../state/store.ts'

export const TasksHeader = observer(function TasksHeader() {
  const { view, theme, setView, setTheme } = useStore().preferences
  return <ViewControls view={view} theme={theme} onViewChange={setView} onThemeChange={setTheme} />
})
