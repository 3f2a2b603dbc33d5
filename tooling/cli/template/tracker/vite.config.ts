import react from '@vitejs/plugin-react'
import { msw } from 'msw/vite'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [react(), msw()],
  test: {
    environment: 'happy-dom',
    setupFiles: ['{{setupFiles}}'],
    // Some hosts set NODE_ENV to production, where React has no `act`. The tests
    // always use the mock API.
    env: { NODE_ENV: 'test', VITE_API_URL: '' },
  },
})
