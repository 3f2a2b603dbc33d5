import { TaskItem } from '@state-lab/ui'
import { observer } from 'mobx-react-lite'
import type { TaskModel } from '../state/tasks/model.ts'

// `observer` subscribes to what the render reads, and includes `memo`.
export const TaskRow = observer(function TaskRow({
  task,
}: {
  task: TaskModel
}) {
  return (
    <TaskItem
      task={task.asJson}
      saving={task.saving}
      onUpdate={(_, patch) => task.update(patch)}
      onDelete={() => task.delete()}
    />
  )
})
