import { earlyTheme } from '@state-lab/browser/vite'
import { taskServer } from '@state-lab/server/vite'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [react(), earlyTheme(), taskServer()],
  test: { environment: 'happy-dom' },
})
