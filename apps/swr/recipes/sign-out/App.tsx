import {
  signIn,
  signOut,
  type User,
  USERS,
  useStorageFull,
} from '@state-lab/recipes/sign-out'
import { useState } from 'react'
import { SWRConfig } from 'swr'
import {
  sessionConfig,
  useCopy,
  useDark,
  useDraft,
  useMessages,
  useUser,
} from './store.ts'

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
        <SWRConfig key={user} value={sessionConfig}>
          <Inbox user={user} />
        </SWRConfig>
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
  const { data = [], error, isLoading, mutate } = useMessages()
  const copy = useCopy()
  const [unreadOnly, setUnreadOnly] = useState(false)
  const [draft, setDraft] = useDraft(user)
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
          onChange={() => setUnreadOnly(!unreadOnly)}
        />
        Unread only
      </label>
      {isLoading && <p>Loading…</p>}
      {error && (
        <p role="alert">
          Couldn’t load the messages.
          <button onClick={() => mutate()}>Retry</button>
        </p>
      )}
      {copy.error && <p role="alert">{copy.error.message}</p>}
      <ul>
        {shown.map(({ id, subject }) => (
          <li key={id}>
            {subject}
            <button
              aria-label={`Copy ${subject}`}
              disabled={copy.isMutating}
              onClick={() => copy.trigger(subject)}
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
