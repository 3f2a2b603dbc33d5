import { isSaving, taskWithPending } from '@state-lab/domain'
import { TaskList } from '@state-lab/ui'
import { useTasks } from '../state/contexts.ts'
import { useVisibleIds } from '../state/derived.ts'
import { TaskRow } from './TaskRow.tsx'

export function ListView({ detailed }: { detailed: boolean }) {
  const { confirmed, pending, tasks } = useTasks()
  const ids = useVisibleIds()

  // A context has no selectors, so the list reads the tasks and hands each row its own.
  function renderRow(id: string) {
    const task = taskWithPending(id, confirmed.get(id), pending)
    return task && <TaskRow task={task} saving={isSaving(id, pending)} />
  }

  return (
    <TaskList
      ids={ids}
      hasTasks={tasks.length > 0}
      detailed={detailed}
      renderRow={renderRow}
    />
  )
}
