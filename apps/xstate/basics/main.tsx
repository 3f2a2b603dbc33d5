import '@state-lab/shop/style.css'
import { type ReactNode, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './App.tsx'

const root = createRoot(document.getElementById('root') as HTMLElement)
const render = (app: ReactNode) => root.render(<StrictMode>{app}</StrictMode>)

// The inspector is a page on stately.ai, so it opens only on `?inspect`.
if (
  import.meta.env.DEV &&
  new URLSearchParams(location.search).has('inspect')
) {
  void import('@statelyai/inspect').then(({ createBrowserInspector }) =>
    render(<App inspect={createBrowserInspector().inspect} />),
  )
} else {
  render(<App />)
}
