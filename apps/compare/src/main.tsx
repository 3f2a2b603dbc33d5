import './styles/index.css'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { Site } from './shell/Site.tsx'

const container = document.getElementById('root')
if (!container) throw new Error('The page has no element with the id "root".')

createRoot(container).render(
  <StrictMode>
    <Site />
  </StrictMode>,
)
