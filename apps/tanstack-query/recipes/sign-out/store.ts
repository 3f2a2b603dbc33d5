import {
  copyMessage,
  currentUser,
  deviceStorage,
  fetchMessages,
  onUserChange,
  type User,
  userStorage,
} from '@state-lab/recipes/sign-out'
import { QueryClient, queryOptions, useMutation } from '@tanstack/react-query'
import { create, createStore, useStore } from 'zustand'
import { combine, createJSONStorage, persist } from 'zustand/middleware'

export const messagesQuery = queryOptions({
  queryKey: ['messages'],
  queryFn: ({ signal }) => fetchMessages(signal),
  // By default a failure shows only after three more tries.
  retry: false,
})

// These callbacks run even after sign-out, so they touch only their session.
export function useCopy() {
  const { queryClient, inbox } = useSession()
  return useMutation({
    mutationFn: copyMessage,
    onMutate: () => inbox.setState({ notCopied: '' }),
    onSuccess: () => queryClient.invalidateQueries(messagesQuery),
    onError: (_error, subject) => inbox.setState({ notCopied: subject }),
  })
}

// The client state lives in Zustand. The theme is kept when the user changes.
export const useTheme = create(
  persist(() => ({ dark: false }), {
    name: 'tanstack-query-theme',
    storage: createJSONStorage(() => deviceStorage),
  }),
)

export const toggleDark = () =>
  useTheme.setState(({ dark }) => ({ dark: !dark }))

const createInbox = () =>
  createStore(
    combine({ notCopied: '', unreadOnly: false }, (set, get) => ({
      toggleUnread: () => set({ unreadOnly: !get().unreadOnly }),
    })),
  )

// A store of its own, because `persist` writes on every `set`. A filter in the
// same store would write this tab's old draft over another tab's.
const createDraft = (user: User | null) =>
  createStore(
    persist(
      combine({ draft: '' }, (set) => ({
        setDraft: (draft: string) => set({ draft }),
      })),
      { name: 'draft', storage: createJSONStorage(() => userStorage(user)) },
    ),
  )

// Each user gets a new client and new stores. With one client for all,
// `queryClient.clear()` would not stop a pending mutation's callbacks.
const startSession = (user: User | null) => ({
  user,
  queryClient: new QueryClient(),
  inbox: createInbox(),
  draft: createDraft(user),
})

export const useSession = create(() => startSession(currentUser()))
export const useInbox = () => useStore(useSession((state) => state.inbox))
export const useDraft = () => useStore(useSession((state) => state.draft))

// This listens for a change of user, so it also runs when another tab signs
// out.
onUserChange((user) => useSession.setState(startSession(user)))
