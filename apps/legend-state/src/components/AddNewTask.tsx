import { NewTaskForm } from '@state-lab/ui'
import { addTask } from '../state/tasks.ts'

export function AddNewTask() {
  // Actions are plain functions. With nothing selected, this never renders again.
  return <NewTaskForm onAdd={addTask} />
}
