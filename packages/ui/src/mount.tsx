import { type ReactNode, StrictMode } from 'react'
import { createRoot, type RootOptions } from 'react-dom/client'

/** Renders the app into the page's `#root`, under StrictMode. */
export function mount(app: ReactNode, options?: RootOptions) {
  const container = document.getElementById('root')
  if (!container) throw new Error('The page has no element with the id "root".')
  createRoot(container, options).render(<StrictMode>{app}</StrictMode>)
}
