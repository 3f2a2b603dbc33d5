import {
  copyMessage,
  currentUser,
  deviceStorage,
  fetchMessages,
  type Message,
  onUserChange,
} from '@state-lab/recipes/sign-out'
import { create } from 'zustand'
import { combine, createJSONStorage, persist } from 'zustand/middleware'

const storage = createJSONStorage(() => deviceStorage)

export const useTheme = create(
  persist(() => ({ dark: false }), { name: 'zustand-theme', storage }),
)

export const toggleDark = () =>
  useTheme.setState(({ dark }) => ({ dark: !dark }))

export const useSession = create(() => ({ user: currentUser() }))

export const useInbox = create(
  persist(
    combine(
      {
        messages: [] as Message[],
        status: 'loading',
        notCopied: '',
        unreadOnly: false,
        draft: '',
      },
      (set, get) => ({
        toggleUnread: () =>
          set(({ unreadOnly }) => ({ unreadOnly: !unreadOnly })),
        setDraft: (draft: string) => set({ draft }),
        async load() {
          set({ status: 'loading' })
          try {
            // Wrong: someone else may be signed in by the time this answers.
            set({ messages: await fetchMessages(), status: 'ready' })
          } catch {
            set({ status: 'failed' })
          }
        },
        async copy(subject: string) {
          set({ notCopied: '' })
          await copyMessage(subject).then(
            (copy) => set({ messages: [...get().messages, copy] }),
            () => set({ notCopied: subject }),
          )
        },
      }),
    ),
    // Wrong: every user has this key, and every `set` writes to it.
    { name: 'zustand-draft', storage, partialize: ({ draft }) => ({ draft }) },
  ),
)

export const useDraft = () => useInbox()

// Wrong: this runs late in a sleeping tab, and never if no tab is open.
onUserChange((user) => {
  useInbox.setState(useInbox.getInitialState(), true)
  useInbox.persist.clearStorage()
  useSession.setState({ user })
})
