import {
  signIn,
  signOut,
  type User,
  USERS,
  useStorageFull,
} from '@state-lab/recipes/sign-out'
import { Provider, useAtom, useAtomValue } from 'jotai'
import { useMemo } from 'react'
import {
  copyAtom,
  createDraftAtom,
  darkAtom,
  inboxAtom,
  shownAtom,
  unreadOnlyAtom,
  userAtom,
} from './store.ts'

export function App() {
  const user = useAtomValue(userAtom)
  const [dark, setDark] = useAtom(darkAtom)

  return (
    <main data-theme={dark ? 'dark' : 'light'}>
      <h1>Inbox</h1>
      <label>
        <input type="checkbox" checked={dark} onChange={() => setDark(!dark)} />
        Dark theme
      </label>
      {user ? (
        <Provider key={user}>
          <Inbox user={user} />
        </Provider>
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
  const [{ status }, reload] = useAtom(inboxAtom)
  const [unreadOnly, setUnreadOnly] = useAtom(unreadOnlyAtom)
  const [notCopied, copy] = useAtom(copyAtom)
  const draftAtom = useMemo(() => createDraftAtom(user), [user])
  const [draft, setDraft] = useAtom(draftAtom)
  const shown = useAtomValue(shownAtom)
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
      {status === 'loading' && <p>Loading…</p>}
      {status === 'failed' && (
        <p role="alert">
          Couldn’t load the messages.
          <button onClick={() => reload()}>Retry</button>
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
