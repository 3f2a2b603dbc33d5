'use client'

import { Page } from '@state-lab/ui'
import { type ReactNode, useEffect, useRef } from 'react'
import { AddNewTask } from './components/AddNewTask.tsx'
import { Filter } from './components/Filter.tsx'
import { TasksBoundary } from './components/TasksBoundary.tsx'
import { TasksHeader } from './components/TasksHeader.tsx'

type Props = { formKey: string; children: ReactNode }

/** Everything that needs no tasks. The server renders those into `children`. */
export function App({ formKey, children }: Props) {
  // After a change of filters, Next takes the next write's reply for a new page,
  // and scrolls to its top. It leaves alone a page that has no box.
  const frame = useRef<HTMLDivElement>(null)
  useEffect(() => frame.current?.style.setProperty('display', 'contents'), [])

  return (
    <div ref={frame}>
      <Page label="Next.js + Server Actions">
        <TasksHeader />
        <AddNewTask formKey={formKey} />
        <Filter />
        <TasksBoundary>{children}</TasksBoundary>
      </Page>
    </div>
  )
}
