import type { TaskApi } from '@state-lab/api'
import { Page } from '@state-lab/ui'
import { AddNewTask } from './components/AddNewTask.tsx'
import { BulkActions } from './components/BulkActions.tsx'
import { Filter } from './components/Filter.tsx'
import { Notices } from './components/Notices.tsx'
import { TasksBody } from './components/TasksBody.tsx'
import { TasksCount } from './components/TasksCount.tsx'
import { TasksHeader } from './components/TasksHeader.tsx'
import { useAppState } from './state/store.ts'

// All state is here, so this renders on every change. `memo` on each child stops it there.
export function App({ api }: { api: TaskApi }) {
  const state = useAppState(api)
  const { view, filters, list, counts, actions } = state
  return (
    <Page label="useReducer and props">
      <TasksHeader
        view={view}
        theme={state.theme}
        setView={state.setView}
        setTheme={state.setTheme}
      />
      <AddNewTask actions={actions} />
      <Filter filters={filters} changeFilters={state.changeFilters} />
      <TasksCount {...counts} />
      <BulkActions {...counts} tasks={list.tasks} actions={actions} />
      <TasksBody
        load={state.load}
        loadTasks={state.loadTasks}
        view={view}
        list={list}
        filters={filters}
        actions={actions}
      />
      <Notices
        notices={state.notices}
        online={state.online}
        dispatch={state.dispatch}
        actions={actions}
      />
    </Page>
  )
}
