import {
  copyMessage,
  currentUser,
  deviceStorage,
  fetchMessages,
  type Message,
  onUserChange,
  type User,
  userStorage,
} from '@state-lab/recipes/sign-out'
import { create, createStore, useStore } from 'zustand'
import { combine, createJSONStorage, persist } from 'zustand/middleware'

// The theme belongs to the device, so its store outlasts every user.
export const useTheme = create(
  persist(() => ({ dark: false }), {
    name: 'zustand-theme',
    storage: createJSONStorage(() => deviceStorage),
  }),
)

export const toggleDark = () =>
  useTheme.setState(({ dark }) => ({ dark: !dark }))

const INBOX = {
  messages: [] as Message[],
  status: 'loading' as 'loading' | 'ready' | 'failed',
  notCopied: '',
  unreadOnly: false,
}

const createInbox = () =>
  createStore(
    combine(INBOX, (set, get) => ({
      toggleUnread: () => set({ unreadOnly: !get().unreadOnly }),
      load: async () => {
        set({ status: 'loading' })
        await fetchMessages().then(
          (messages) => set({ messages, status: 'ready' }),
          () => set({ status: 'failed' }),
        )
      },
      copy: async (subject: string) => {
        set({ notCopied: '' })
        await copyMessage(subject).then(
          (copy) => set({ messages: [...get().messages, copy] }),
          () => set({ notCopied: subject }),
        )
      },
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

// Each user gets new stores, so a late reply updates an old store that nothing
// shows. If one store were reset with `getInitialState()`, the reply would
// reach the next user.
function startSession(user: User | null) {
  return { user, inbox: createInbox(), draft: createDraft(user) }
}

export const useSession = create(() => startSession(currentUser()))
export const useInbox = () => useStore(useSession((state) => state.inbox))
export const useDraft = () => useStore(useSession((state) => state.draft))

// This listens for a change of user, so it also runs when another tab signs
// out.
onUserChange((user) => useSession.setState(startSession(user)))
