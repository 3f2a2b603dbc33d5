import { NewTaskForm } from '@state-lab/ui'
import { useTaskActions } from '../state/tasks.ts'

export function AddNewTask() {
  // Callbacks do not subscribe, so this never causes a render.
  const { addTask } = useTaskActions()
  return <NewTaskForm onAdd={addTask} />
}
