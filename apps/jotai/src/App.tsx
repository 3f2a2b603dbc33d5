import { Page } from '@state-lab/ui'
import { AddNewTask } from './components/AddNewTask.tsx'
import { BulkActions } from './components/BulkActions.tsx'
import { Filter } from './components/Filter.tsx'
import { Notices } from './components/Notices.tsx'
import { TasksBody } from './components/TasksBody.tsx'
import { TasksCount } from './components/TasksCount.tsx'
import { TasksHeader } from './components/TasksHeader.tsx'

export function App() {
  return (
    <Page label="Jotai">
      <TasksHeader />
      <AddNewTask />
      <Filter />
      <TasksCount />
      <BulkActions />
      <TasksBody />
      <Notices />
    </Page>
  )
}
