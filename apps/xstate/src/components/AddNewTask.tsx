import { NewTaskForm } from '@state-lab/ui'
import { actors } from '../state/store.ts'

export function AddNewTask() {
  // Sending an event subscribes to nothing, so this never renders again.
  return <NewTaskForm onAdd={(title) => actors.tasks.send({ type: 'addTask', title })} />
}
