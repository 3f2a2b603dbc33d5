import {
  signIn,
  signOut,
  type User,
  USERS,
  useStorageFull,
} from '@state-lab/recipes/sign-out'
import {
  RecoilRoot,
  useRecoilState,
  useRecoilValue,
  useRecoilValueLoadable,
  useSetRecoilState,
} from 'recoil'
import {
  copiesState,
  darkState,
  draftState,
  messagesQuery,
  notCopiedState,
  requestIdState,
  startSession,
  unreadOnlyState,
  useCopy,
  userState,
} from './store.ts'

export function App() {
  return (
    <RecoilRoot>
      <Page />
    </RecoilRoot>
  )
}

function Page() {
  const user = useRecoilValue(userState)
  const [dark, setDark] = useRecoilState(darkState)

  return (
    <main data-theme={dark ? 'dark' : 'light'}>
      <h1>Inbox</h1>
      <label>
        <input type="checkbox" checked={dark} onChange={() => setDark(!dark)} />
        Dark theme
      </label>
      {user ? (
        <RecoilRoot key={user} initializeState={startSession}>
          <Inbox user={user} />
        </RecoilRoot>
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
  const messages = useRecoilValueLoadable(messagesQuery)
  const setRequestId = useSetRecoilState(requestIdState)
  const [unreadOnly, setUnreadOnly] = useRecoilState(unreadOnlyState)
  const [draft, setDraft] = useRecoilState(draftState)
  const copies = useRecoilValue(copiesState)
  const notCopied = useRecoilValue(notCopiedState)
  const copy = useCopy()
  const shown = [...(messages.valueMaybe() ?? []), ...copies].filter(
    ({ unread }) => unread || !unreadOnly,
  )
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
      {messages.state === 'loading' && <p>Loading…</p>}
      {messages.state === 'hasError' && (
        <p role="alert">
          Couldn’t load the messages.
          <button onClick={() => setRequestId({})}>Retry</button>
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
