import { Controls } from '@state-lab/recipes/sign-out'
import '@state-lab/recipes/style.css'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './App.tsx'

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
    <Controls />
  </StrictMode>,
)
