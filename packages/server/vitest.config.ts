import { defineConfig } from 'vitest/config'

export default defineConfig({
  // These tests use real sockets, files and processes, on machines that may be busy.
  test: { testTimeout: 120_000, expect: { poll: { timeout: 60_000, interval: 10 } } },
})
