import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { BrowserRouter } from 'react-router'
import { App } from './App.tsx'
import './style.css'

// With VITE_API_URL set, the build leaves this out, and the mock API with it.
if (!import.meta.env.VITE_API_URL) {
  const { startMockApi } = await import('./mocks/browser.ts')
  await startMockApi()
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <BrowserRouter basename={import.meta.env.BASE_URL}>
      <App />
    </BrowserRouter>
  </StrictMode>,
)
