import { earlyTheme } from '@state-lab/browser/vite'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [react(), earlyTheme()],
  // The library's hooks are marked "use client", which means nothing in this build.
  build: { rolldownOptions: { checks: { moduleLevelDirective: false } } },
  test: { environment: 'happy-dom' },
})
