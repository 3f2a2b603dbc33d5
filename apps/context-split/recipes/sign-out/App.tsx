import {
  signIn,
  signOut,
  type User,
  USERS,
  useStorageFull,
} from '@state-lab/recipes/sign-out'
import {
  copy,
  InboxProvider,
  useDark,
  useDispatch,
  useDraft,
  useInbox,
  useUser,
} from './store.tsx'

export function App() {
  const user = useUser()
  const [storedDark, setDark] = useDark()
  const dark = storedDark === 'true'

  return (
    <main data-theme={dark ? 'dark' : 'light'}>
      <h1>Inbox</h1>
      <label>
        <input
          type="checkbox"
          checked={dark}
          onChange={() => setDark(String(!dark))}
        />
        Dark theme
      </label>
      {user ? (
        <InboxProvider key={user}>
          <Inbox user={user} />
        </InboxProvider>
      ) : (
        <SignIn />
      )}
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
  const { messages, status, notCopied, unreadOnly } = useInbox()
  const [draft, setDraft] = useDraft(user)
  const dispatch = useDispatch()
  const shown = messages.filter(({ unread }) => unread || !unreadOnly)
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
          onChange={() => dispatch({ type: 'unreadToggled' })}
        />
        Unread only
      </label>
      {status === 'loading' && <p>Loading…</p>}
      {status === 'failed' && (
        <p role="alert">
          Couldn’t load the messages.
          <button onClick={() => dispatch({ type: 'retried' })}>Retry</button>
        </p>
      )}
      {notCopied && <p role="alert">{`Couldn’t copy “${notCopied}”.`}</p>}
      <ul>
        {shown.map(({ id, subject }) => (
          <li key={id}>
            {subject}
            <button
              aria-label={`Copy ${subject}`}
              onClick={() => copy(subject, dispatch)}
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
          onChange={(event) => setDraft(event.target.value)}
        />
      </label>
      {storageFull && (
        <p role="alert">Storage is full, so a reload will lose your changes.</p>
      )}
    </>
  )
}
