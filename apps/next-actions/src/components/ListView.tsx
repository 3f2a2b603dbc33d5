import { isSaving, type Task, tasksById, visibleIdsOf } from '@state-lab/domain'
import { TaskList } from '@state-lab/ui'
import { useMemo } from 'react'
import { useFilters } from '../state/filters.tsx'
import { usePending } from '../state/store.ts'
import { TaskRow } from './TaskRow.tsx'

export function ListView({
  tasks,
  detailed,
}: {
  tasks: Task[]
  detailed: boolean
}) {
  const { filters } = useFilters()
  const byId = useMemo(() => tasksById(tasks), [tasks])
  const ids = useMemo(() => visibleIdsOf(tasks, filters), [tasks, filters])
  const pending = usePending()

  function renderRow(id: string) {
    const task = byId.get(id)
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
