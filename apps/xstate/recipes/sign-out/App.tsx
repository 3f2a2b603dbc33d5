import {
  signIn,
  signOut,
  type User,
  USERS,
  useStorageFull,
} from '@state-lab/recipes/sign-out'
import { useMachine, useSelector } from '@xstate/react'
import { appMachine, type InboxActor } from './store.ts'

export function App() {
  const [{ context, children }, send] = useMachine(appMachine)
  const { user, dark } = context

  return (
    <main data-theme={dark ? 'dark' : 'light'}>
      <h1>Inbox</h1>
      <label>
        <input
          type="checkbox"
          checked={dark}
          onChange={() => send({ type: 'dark.toggle' })}
        />
        Dark theme
      </label>
      {user && children.inbox ? (
        <Inbox key={user} user={user} actor={children.inbox} />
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

function Inbox({ user, actor }: { user: User; actor: InboxActor }) {
  const status = useSelector(actor, (state) => state.value)
  const { messages, toCopy, unreadOnly, draft } = useSelector(
    actor,
    (state) => state.context,
  )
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
          onChange={() => actor.send({ type: 'unread.toggle' })}
        />
        Unread only
      </label>
      {status === 'loading' && <p>Loading…</p>}
      {status === 'failed' && (
        <p role="alert">
          Couldn’t load the messages.
          <button onClick={() => actor.send({ type: 'retry' })}>Retry</button>
        </p>
      )}
      {status === 'notCopied' && (
        <p role="alert">{`Couldn’t copy “${toCopy}”.`}</p>
      )}
      <ul>
        {shown.map(({ id, subject }) => (
          <li key={id}>
            {subject}
            <button
              aria-label={`Copy ${subject}`}
              disabled={status === 'copying'}
              onClick={() => actor.send({ type: 'copy', subject })}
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
          onChange={(event) =>
            actor.send({ type: 'draft.set', draft: event.target.value })
          }
        />
      </label>
      {storageFull && (
        <p role="alert">Storage is full, so a reload will lose your changes.</p>
      )}
    </>
  )
}
