import { FetchInterceptor } from '@mswjs/interceptors/fetch'
import { delay, http } from 'msw'
import { defineNetwork, InterceptorSource } from 'msw/experimental'
import { type ComponentType, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { HashRouter } from 'react-router'
import { API_URL } from './api.ts'
import { handlers } from './mocks/handlers.ts'
import './style.css'

/**
 * Runs an answer as one page among many on a static host, so the route is in the hash and the
 * mock API has no service worker. A fork's main.tsx uses real paths, and MSW's worker.
 */
export function startDemo(App: ComponentType) {
  defineNetwork({
    sources: [new InterceptorSource({ interceptors: [new FetchInterceptor()] })],
    handlers: [http.all(`${API_URL}/*`, () => delay(400)), ...handlers],
    context: { quiet: true },
  }).enable()

  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <HashRouter>
        <App />
      </HashRouter>
    </StrictMode>,
  )
}
