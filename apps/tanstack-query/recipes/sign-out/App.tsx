import {
  signIn,
  signOut,
  type User,
  USERS,
  useStorageFull,
} from '@state-lab/recipes/sign-out'
import { QueryClientProvider, useQuery } from '@tanstack/react-query'
import { ReactQueryDevtools } from '@tanstack/react-query-devtools'
import {
  messagesQuery,
  toggleDark,
  useCopy,
  useDraft,
  useInbox,
  useSession,
  useTheme,
} from './store.ts'

export function App() {
  const { user, queryClient } = useSession()
  const dark = useTheme((state) => state.dark)

  return (
    <main data-theme={dark ? 'dark' : 'light'}>
      <h1>Inbox</h1>
      <label>
        <input type="checkbox" checked={dark} onChange={toggleDark} />
        Dark theme
      </label>
      {user ? (
        <QueryClientProvider key={user} client={queryClient}>
          <Inbox user={user} />
          {import.meta.env.DEV && (
            <ReactQueryDevtools buttonPosition="relative" />
          )}
        </QueryClientProvider>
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
  const { data = [], isPending, isError, refetch } = useQuery(messagesQuery)
  const copy = useCopy()
  const { notCopied, unreadOnly, toggleUnread } = useInbox()
  const { draft, setDraft } = useDraft()
  const shown = data.filter(({ unread }) => unread || !unreadOnly)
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
      {isPending && <p>Loading…</p>}
      {isError && (
        <p role="alert">
          Couldn’t load the messages.
          <button onClick={() => refetch()}>Retry</button>
        </p>
      )}
      {notCopied && <p role="alert">{`Couldn’t copy “${notCopied}”.`}</p>}
      <ul>
        {shown.map(({ id, subject }) => (
          <li key={id}>
            {subject}
            <button
              aria-label={`Copy ${subject}`}
              onClick={() => copy.mutate(subject)}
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
