import { NewTaskForm } from '@state-lab/ui'
import { useTaskActions } from '../state/tasks.ts'

export function AddNewTask() {
  // The actions use only `dispatch`, so no change to the tasks renders this.
  const { addTask } = useTaskActions()
  return <NewTaskForm onAdd={addTask} />
}
