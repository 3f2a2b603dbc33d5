import type { ReactNode } from 'react'
import { NoMatches, NoTasks } from '../Placeholders.tsx'
import { DetailedContext, HoldRowContext } from './contexts.ts'
import { Rows } from './Rows.tsx'
import { useHeldRows } from './useHeldRows.ts'

type Props = {
  ids: readonly string[]
  /** Tells "no tasks yet" from "none match". */
  hasTasks: boolean
  detailed: boolean
  /** Returns the app's row component, which reads its own task and renders a `TaskItem`. */
  renderRow: (id: string) => ReactNode
}

export function TaskList({ ids, hasTasks, detailed, renderRow }: Props) {
  const { shownIds, heldIds, hold } = useHeldRows(ids)
  if (shownIds.length === 0) return hasTasks ? <NoMatches /> : <NoTasks />
  return (
    <HoldRowContext value={hold}>
      <DetailedContext value={detailed}>
        <Rows ids={shownIds} heldIds={heldIds} detailed={detailed} renderRow={renderRow} />
      </DetailedContext>
    </HoldRowContext>
  )
}
