import {
  signIn,
  signOut,
  type User,
  USERS,
  useStorageFull,
} from '@state-lab/recipes/sign-out'
import { Provider } from 'react-redux'
import {
  darkChosen,
  drafted,
  store,
  unreadToggled,
  useAppDispatch,
  useAppSelector,
  useCopyMutation,
  useMessagesQuery,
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
  const { data = [], isLoading, isError, refetch } = useMessagesQuery()
  const [copy, copying] = useCopyMutation()
  const { unreadOnly, draft } = useAppSelector((state) => state.inbox)
  const dispatch = useAppDispatch()
  const shown = data.filter(({ unread }) => unread || !unreadOnly)
  const storageFull = useStorageFull()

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
      {isLoading && <p>Loading…</p>}
      {isError && (
        <p role="alert">
          Couldn’t load the messages.
          <button onClick={refetch}>Retry</button>
        </p>
      )}
      {copying.isError && (
        <p role="alert">{`Couldn’t copy “${copying.originalArgs}”.`}</p>
      )}
      <ul>
        {shown.map(({ id, subject }) => (
          <li key={id}>
            {subject}
            <button
              aria-label={`Copy ${subject}`}
              disabled={copying.isLoading}
              onClick={() => copy(subject)}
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
