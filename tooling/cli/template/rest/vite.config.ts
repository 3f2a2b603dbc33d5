import { earlyTheme } from '@state-lab/browser/vite'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [react(), earlyTheme()],
  test: { environment: 'happy-dom' },
})
