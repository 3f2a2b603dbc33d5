import '@state-lab/shop/style.css'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './App.tsx'

// Shows every event in the Redux DevTools extension, and is left out of a
// production build.
if (import.meta.env.DEV && '__REDUX_DEVTOOLS_EXTENSION__' in window) {
  void import('@effector/redux-devtools-adapter').then(
    ({ attachReduxDevTools }) => attachReduxDevTools({ name: 'Shop' }),
  )
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
