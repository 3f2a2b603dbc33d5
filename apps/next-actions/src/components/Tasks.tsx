'use client'

import type { FirstLoad } from '@state-lab/next'
import { useShownTasks } from '../state/derived.ts'
import { useFreshList } from '../state/sync.tsx'
import { BulkActions } from './BulkActions.tsx'
import { Notices } from './Notices.tsx'
import { TasksBody } from './TasksBody.tsx'
import { TasksCount } from './TasksCount.tsx'

type Props = { read: FirstLoad | { status: 'loading' }; onRetry?: () => void }

/** Where the server's list enters the browser, as a prop that each refresh replaces. */
export function Tasks({ read, onRetry }: Props) {
  const list = read.status === 'ready' ? read.list : undefined
  const tasks = useShownTasks(list?.tasks)
  useFreshList(list)
  return (
    <>
      <TasksCount tasks={tasks} />
      <BulkActions tasks={tasks} />
      <TasksBody tasks={tasks} load={read} onRetry={onRetry} />
      <Notices tasks={list && tasks} />
    </>
  )
}
