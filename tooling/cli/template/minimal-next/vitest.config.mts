import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    environment: 'happy-dom',
    setupFiles: ['src/test-setup.ts'],
    // Some hosts set NODE_ENV to production, where React has no `act`.
    env: { NODE_ENV: 'test' },
    dir: 'src',
  },
})
