import { earlyTheme } from '@state-lab/browser/vite'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [react(), earlyTheme()],
  // Inlined, SWR's cache starts afresh when a test resets its modules.
  test: { environment: 'happy-dom', server: { deps: { inline: ['swr'] } } },
})
