import { NewTaskForm } from '@state-lab/ui'
import { useTaskActions } from '../state/tasks.ts'

export function AddNewTask() {
  const { addTask } = useTaskActions()
  return <NewTaskForm onAdd={addTask} />
}
