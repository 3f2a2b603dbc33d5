import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // It runs each recipe's own test file once for every answer.
    include: ['answers.test.ts'],
    environment: 'happy-dom',
    // Inlined, SWR's cache starts afresh with each page load.
    server: { deps: { inline: ['swr'] } },
    unstubEnvs: true,
    testTimeout: 30_000,
  },
})
