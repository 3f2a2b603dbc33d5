import { NewTaskForm } from '@state-lab/ui'
import { useStore } from '../state/store.ts'

// Not an observer: it reads no observable, so nothing ever renders it again.
export function AddNewTask() {
  const { addTask } = useStore().tasks
  return <NewTaskForm onAdd={addTask} />
}
