import { NewTaskForm } from '@state-lab/ui'
import { useUnit } from 'effector-react'
import { addTaskFx } from '../state/tasks.ts'

export function AddNewTask() {
  // `useUnit` binds an effect to the provider's scope. Called directly, it would miss the app.
  const addTask = useUnit(addTaskFx)
  return <NewTaskForm onAdd={addTask} />
}
