import { beforeEach } from 'vitest'
import { useIssues } from '../issues/store.ts'
import { useProjects } from '../projects/store.ts'

// A Zustand store belongs to its module, so it outlives a test.
beforeEach(() => {
  useProjects.setState(useProjects.getInitialState())
  useIssues.setState(useIssues.getInitialState())
})
