import { TaskItem } from '@state-lab/ui'
import { observer } from 'mobx-react-lite'
import { useStore } from '../state/store.ts'

// `observer` subscribes to what the render reads, and includes `memo`.
export const TaskRow = observer(function TaskRow({ id }: { id: string }) {
  const { models, updateTask, deleteTask } = useStore().tasks
  const model = models.get(id)

  if (!model?.current) return null
  return (
    <TaskItem
      task={model.current}
      saving={model.saving}
      onUpdate={updateTask}
      onDelete={deleteTask}
    />
  )
})
