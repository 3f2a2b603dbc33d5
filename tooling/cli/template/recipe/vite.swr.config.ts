import react from '@vitejs/plugin-react'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  // Relative paths, so that the build works in any folder of a host.
  base: './',
  plugins: [react()],
  test: {
    environment: 'happy-dom',
    // Some hosts set NODE_ENV to production, where React has no `act`.
    env: { NODE_ENV: 'test' },
    // Inlined, SWR's cache starts afresh when a test resets its modules.
    server: { deps: { inline: ['swr'] } },
  },
})
