import react from '@vitejs/plugin-react'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [react()],
  // Some hosts set NODE_ENV to production, where React has no `act`.
  test: { environment: 'happy-dom', env: { NODE_ENV: 'test' } },
})
