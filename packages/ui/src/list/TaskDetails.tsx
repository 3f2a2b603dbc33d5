import { PRIORITIES, type Task, type TaskPatch } from '@state-lab/domain'
import { Select } from '../Select.tsx'
import { DraftField } from './DraftField.tsx'

export function TaskDetails({
  task,
  onChange,
}: {
  task: Task
  onChange: (patch: TaskPatch) => void
}) {
  return (
    <div className="details" data-priority={task.priority}>
      <DraftField
        taskId={task.id}
        field="description"
        label={`Description of ${task.title}`}
        placeholder="Add a description"
        saved={task.description}
        onSave={(description) => onChange({ description })}
      />
      <Select
        label={`Priority of ${task.title}`}
        options={PRIORITIES}
        value={task.priority}
        onChange={(priority) => onChange({ priority })}
      />
      <DraftField
        taskId={task.id}
        field="assignee"
        label={`Assignee of ${task.title}`}
        placeholder="Unassigned"
        saved={task.assignee ?? ''}
        onSave={(assignee) => onChange({ assignee: assignee || null })}
      />
    </div>
  )
}
