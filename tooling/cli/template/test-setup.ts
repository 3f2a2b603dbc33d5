import { cleanup } from '@testing-library/react'
import { afterEach } from 'vitest'

// Each test starts with an empty page, empty storage and the first URL.
afterEach(() => {
  // A test can ask for Node's environment, which has no page.
  if (typeof document === 'undefined') return
  cleanup()
  localStorage.clear()
  sessionStorage.clear()
  history.replaceState(null, '', '/')
})
