import {
  copyMessage,
  currentUser,
  deviceStorage,
  fetchMessages,
  type Message,
  onUserChange,
  type TextStorage,
  type User,
  userStorage,
} from '@state-lab/recipes/sign-out'
import {
  createContext,
  type Dispatch,
  type ReactNode,
  use,
  useEffect,
  useReducer,
  useState,
  useSyncExternalStore,
} from 'react'

export const useUser = () => useSyncExternalStore(onUserChange, currentUser)

// This writes to storage in the event handler. An effect would also write on
// every mount.
function useStored(storage: TextStorage, key: string) {
  const [text, setText] = useState(() => storage.getItem(key) ?? '')
  function store(next: string) {
    setText(next)
    storage.setItem(key, next)
  }
  return [text, store] as const
}

// The theme belongs to the device, so it is kept above the provider.
export const useDark = () => useStored(deviceStorage, 'context-split-dark')

// Call this hook below the provider, whose `key` resets it for each user.
export const useDraft = (user: User) => useStored(userStorage(user), 'draft')

type Inbox = {
  messages: Message[]
  status: 'loading' | 'ready' | 'failed'
  notCopied: string
  unreadOnly: boolean
}

type Action =
  | { type: 'loaded'; messages: Message[] }
  | { type: 'failed' | 'retried' | 'copying' | 'unreadToggled' }
  | { type: 'copied'; message: Message }
  | { type: 'notCopied'; subject: string }

function inboxReducer(inbox: Inbox, action: Action): Inbox {
  switch (action.type) {
    case 'loaded':
      return { ...inbox, status: 'ready', messages: action.messages }
    case 'failed':
      return { ...inbox, status: 'failed' }
    case 'retried':
      return { ...inbox, status: 'loading' }
    case 'unreadToggled':
      return { ...inbox, unreadOnly: !inbox.unreadOnly }
    case 'copying':
      return { ...inbox, notCopied: '' }
    case 'copied':
      return { ...inbox, messages: [...inbox.messages, action.message] }
    case 'notCopied':
      return { ...inbox, notCopied: action.subject }
  }
}

const InboxContext = createContext<Inbox | null>(null)
const DispatchContext = createContext<Dispatch<Action> | null>(null)

export const useInbox = () => use(InboxContext) ?? missing()
export const useDispatch = () => use(DispatchContext) ?? missing()

function missing(): never {
  throw new Error('This component needs an <InboxProvider> above it.')
}

// Render this provider with `key={user}`. React then throws its state away when
// the user changes, so a late reply cannot reach the next user.
export function InboxProvider({ children }: { children: ReactNode }) {
  const [inbox, dispatch] = useReducer(inboxReducer, {
    messages: [],
    status: 'loading',
    notCopied: '',
    unreadOnly: false,
  })

  useEffect(() => {
    if (inbox.status !== 'loading') return
    let current = true
    fetchMessages().then(
      (messages) => current && dispatch({ type: 'loaded', messages }),
      () => current && dispatch({ type: 'failed' }),
    )
    return () => void (current = false)
  }, [inbox.status])

  return (
    <DispatchContext value={dispatch}>
      <InboxContext value={inbox}>{children}</InboxContext>
    </DispatchContext>
  )
}

export async function copy(subject: string, dispatch: Dispatch<Action>) {
  dispatch({ type: 'copying' })
  await copyMessage(subject).then(
    (message) => dispatch({ type: 'copied', message }),
    () => dispatch({ type: 'notCopied', subject }),
  )
}
