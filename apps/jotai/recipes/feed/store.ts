import {
  deletePost,
  likePost,
  listPosts,
  type Post,
} from '@state-lab/recipes/feed'
import { atom } from 'jotai'

// An async atom holds one reply. This list grows and is edited, so it is a
// plain atom.
const postsAtom = atom<Post[]>([])
// A cursor names a place in the list, which no insert or delete moves.
const nextAtom = atom<number | null>(null)
const statusAtom = atom<'loading' | 'ready' | 'failed'>('loading')
const requestAtom = atom<{
  cursor: number | null
  controller: AbortController
}>()

/** Writing a cursor adds the page at it. Null starts again from the top. */
export const feedAtom = atom(
  (get) => ({
    posts: get(postsAtom),
    next: get(nextAtom),
    status: get(statusAtom),
  }),
  async (get, set, cursor: number | null) => {
    get(requestAtom)?.controller.abort()
    const controller = new AbortController()
    set(requestAtom, { cursor, controller })
    set(statusAtom, 'loading')
    try {
      const page = await listPosts(cursor, controller.signal)
      if (controller.signal.aborted) return
      const kept = cursor === null ? [] : get(postsAtom)
      set(postsAtom, [...kept, ...page.posts])
      set(nextAtom, page.next)
      set(statusAtom, 'ready')
    } catch {
      if (!controller.signal.aborted) set(statusAtom, 'failed')
    }
  },
)
feedAtom.onMount = (load) => void load(null)

type Write = 'saving' | 'saved' | 'failed'
export const writesAtom = atom<Record<number, Write>>({})

export const likeAtom = atom(
  null,
  (_get, set, edit: Pick<Post, 'id' | 'liked'>) =>
    set(writeAtom, edit.id, likePost(edit)),
)

export const deleteAtom = atom(null, (_get, set, id: number) =>
  set(writeAtom, id, deletePost(id)),
)

/** The reply is the saved post, or null for a deleted one. */
const writeAtom = atom(
  null,
  async (get, set, id: number, reply: Promise<Post | null>) => {
    const mark = (write: Write) =>
      set(writesAtom, (writes) => ({ ...writes, [id]: write }))

    mark('saving')
    try {
      const saved = await reply
      set(postsAtom, (posts) =>
        posts.flatMap((post) => (post.id === id ? (saved ?? []) : post)),
      )
      mark('saved')
      // A pending request may have been read before the save, so it is sent
      // again.
      const request = get(requestAtom)
      if (request && get(statusAtom) === 'loading')
        void set(feedAtom, request.cursor)
    } catch {
      mark('failed')
    }
  },
)
