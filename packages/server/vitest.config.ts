import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // These tests use real sockets, files and processes, on machines that may be busy.
    testTimeout: 120_000,
    expect: { poll: { timeout: 60_000, interval: 10 } },
    // The crash test takes as long as the rest together, so it runs beside them.
    maxWorkers: 2,
    isolate: false,
  },
})
