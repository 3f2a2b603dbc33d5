import type { Settings } from '@state-lab/recipes/stored'
import { Provider } from 'react-redux'
import { changed, store, useAppDispatch, useAppSelector } from './store.ts'

export function App() {
  return (
    <Provider store={store}>
      <Page />
    </Provider>
  )
}

function Page() {
  const { displayName, theme, largeText } = useAppSelector(
    (state) => state.settings,
  )
  const status = useAppSelector((state) => state.status)
  const dispatch = useAppDispatch()
  const change = (changes: Partial<Settings>) => dispatch(changed(changes))
  if (status === 'reading') return <p>Loading…</p>

  return (
    <main data-theme={theme} data-text-size={largeText ? 'large' : 'normal'}>
      <h1>Settings</h1>
      <label>
        Display name
        <input
          value={displayName}
          onChange={(event) => change({ displayName: event.target.value })}
        />
      </label>
      <label>
        <input
          type="checkbox"
          checked={theme === 'dark'}
          onChange={() =>
            change({ theme: theme === 'dark' ? 'light' : 'dark' })
          }
        />
        Dark theme
      </label>
      <label>
        <input
          type="checkbox"
          checked={largeText}
          onChange={() => change({ largeText: !largeText })}
        />
        Large text
      </label>
      {status === 'locked' && (
        <p role="alert">Your changes are not being stored.</p>
      )}
    </main>
  )
}
