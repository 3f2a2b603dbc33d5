import {
  signIn,
  signOut,
  type User,
  USERS,
  useStorageFull,
} from '@state-lab/recipes/sign-out'
import { useEffect } from 'react'
import {
  toggleDark,
  useDraft,
  useInbox,
  useSession,
  useTheme,
} from './store.ts'

export function App() {
  const user = useSession((state) => state.user)
  const dark = useTheme((state) => state.dark)

  return (
    <main data-theme={dark ? 'dark' : 'light'}>
      <h1>Inbox</h1>
      <label>
        <input type="checkbox" checked={dark} onChange={toggleDark} />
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
  // This component shows all of the store, so it needs no selector.
  const { messages, status, notCopied, unreadOnly, toggleUnread, load, copy } =
    useInbox()
  const { draft, setDraft } = useDraft()
  const shown = messages.filter(({ unread }) => unread || !unreadOnly)

  useEffect(() => void load(), [load])
  const storageFull = useStorageFull()

  return (
    <>
      <p>
        {`Signed in as ${user}`}
        <button onClick={signOut}>Sign out</button>
      </p>
      <label>
        <input type="checkbox" checked={unreadOnly} onChange={toggleUnread} />
        Unread only
      </label>
      {status === 'loading' && <p>Loading…</p>}
      {status === 'failed' && (
        <p role="alert">
          Couldn’t load the messages.
          <button onClick={load}>Retry</button>
        </p>
      )}
      {notCopied && <p role="alert">{`Couldn’t copy “${notCopied}”.`}</p>}
      <ul>
        {shown.map(({ id, subject }) => (
          <li key={id}>
            {subject}
            <button
              aria-label={`Copy ${subject}`}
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
          onChange={(event) => setDraft(event.target.value)}
        />
      </label>
      {storageFull && (
        <p role="alert">Storage is full, so a reload will lose your changes.</p>
      )}
    </>
  )
}
