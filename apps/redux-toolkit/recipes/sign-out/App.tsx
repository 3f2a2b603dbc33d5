import {
  signIn,
  signOut,
  type User,
  USERS,
  useStorageFull,
} from '@state-lab/recipes/sign-out'
import { useEffect } from 'react'
import { Provider } from 'react-redux'
import {
  copy,
  darkChosen,
  drafted,
  load,
  store,
  unreadToggled,
  useAppDispatch,
  useAppSelector,
} from './store.ts'

export function App() {
  return (
    <Provider store={store}>
      <Page />
    </Provider>
  )
}

function Page() {
  const user = useAppSelector((state) => state.inbox.user)
  const dark = useAppSelector((state) => state.dark)
  const dispatch = useAppDispatch()

  return (
    <main data-theme={dark ? 'dark' : 'light'}>
      <h1>Inbox</h1>
      <label>
        <input
          type="checkbox"
          checked={dark}
          onChange={() => dispatch(darkChosen(!dark))}
        />
        Dark theme
      </label>
      {user ? <Inbox key={user} user={user} /> : <SignIn />}
    </main>
  )
}

function SignIn() {
  return (
    <p>
      {USERS.map((user) => (
        <button
          key={user}
          onClick={() => signIn(user)}
        >{`Sign in as ${user}`}</button>
      ))}
    </p>
  )
}

function Inbox({ user }: { user: User }) {
  const { messages, status, notCopied, unreadOnly, draft } = useAppSelector(
    (state) => state.inbox,
  )
  const dispatch = useAppDispatch()
  const shown = messages.filter(({ unread }) => unread || !unreadOnly)
  const storageFull = useStorageFull()

  useEffect(() => void dispatch(load()), [dispatch])

  return (
    <>
      <p>
        {`Signed in as ${user}`}
        <button onClick={signOut}>Sign out</button>
      </p>
      <label>
        <input
          type="checkbox"
          checked={unreadOnly}
          onChange={() => dispatch(unreadToggled())}
        />
        Unread only
      </label>
      {status === 'loading' && <p>Loading…</p>}
      {status === 'failed' && (
        <p role="alert">
          Couldn’t load the messages.
          <button onClick={() => dispatch(load())}>Retry</button>
        </p>
      )}
      {notCopied && <p role="alert">{`Couldn’t copy “${notCopied}”.`}</p>}
      <ul>
        {shown.map(({ id, subject }) => (
          <li key={id}>
            {subject}
            <button
              aria-label={`Copy ${subject}`}
              onClick={() => dispatch(copy(subject))}
            >
              Copy
            </button>
          </li>
        ))}
      </ul>
      <label>
        Draft
        <input
          value={draft}
          onChange={(event) => dispatch(drafted(event.target.value))}
        />
      </label>
      {storageFull && (
        <p role="alert">Storage is full, so a reload will lose your changes.</p>
      )}
    </>
  )
}
