import react from '@vitejs/plugin-react'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [react()],
  test: {
    environment: 'happy-dom',
    setupFiles: ['src/test-setup.ts'],
    // Some hosts set NODE_ENV to production, where React has no `act`.
    env: { NODE_ENV: 'test' },
  },
})
