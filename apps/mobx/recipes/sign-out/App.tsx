import {
  signIn,
  signOut,
  USERS,
  useStorageFull,
} from '@state-lab/recipes/sign-out'
import { observer } from 'mobx-react-lite'
import { InboxStore, root } from './store.ts'

export const App = observer(function App() {
  const { dark, inbox } = root

  return (
    <main data-theme={dark ? 'dark' : 'light'}>
      <h1>Inbox</h1>
      <label>
        <input
          type="checkbox"
          checked={dark}
          onChange={() => root.toggleDark()}
        />
        Dark theme
      </label>
      {inbox ? <Inbox key={inbox.user} inbox={inbox} /> : <SignIn />}
    </main>
  )
})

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

const Inbox = observer(function Inbox({ inbox }: { inbox: InboxStore }) {
  const { user, shown, status, notCopied, unreadOnly, draft } = inbox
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
          onChange={() => inbox.toggleUnread()}
        />
        Unread only
      </label>
      {status === 'loading' && <p>Loading…</p>}
      {status === 'failed' && (
        <p role="alert">
          Couldn’t load the messages.
          <button onClick={() => inbox.load()}>Retry</button>
        </p>
      )}
      {notCopied && <p role="alert">{`Couldn’t copy “${notCopied}”.`}</p>}
      <ul>
        {shown.map(({ id, subject }) => (
          <li key={id}>
            {subject}
            <button
              aria-label={`Copy ${subject}`}
              onClick={() => inbox.copy(subject)}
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
          onChange={(event) => inbox.setDraft(event.target.value)}
        />
      </label>
      {storageFull && (
        <p role="alert">Storage is full, so a reload will lose your changes.</p>
      )}
    </>
  )
})
