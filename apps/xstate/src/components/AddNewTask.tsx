import { addition } from '@state-lab/domain'
import { NewTaskForm } from '@state-lab/ui'
import { actors, api } from '../state/store.ts'
import { submit } from '../state/tasks.ts'

export function AddNewTask() {
  // Sending an event subscribes to nothing, so this never renders again.
  return (
    <NewTaskForm
      onAdd={(title) => submit(actors.tasks, addition([api.newTask(title)]))}
    />
  )
}
