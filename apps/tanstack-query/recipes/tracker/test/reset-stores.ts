import { beforeEach } from 'vitest'
import { useSelection } from '../issues/selection.ts'

// A Zustand store belongs to its module, so it outlives a test.
beforeEach(() => {
  useSelection.setState(useSelection.getInitialState())
})
