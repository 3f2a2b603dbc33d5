import { NewTaskForm } from '@state-lab/ui'
import { app } from '../state/store.ts'

export function AddNewTask() {
  // It reads no signal, so it never renders again.
  const { addTask } = app.tasks
  return <NewTaskForm onAdd={addTask} />
}
