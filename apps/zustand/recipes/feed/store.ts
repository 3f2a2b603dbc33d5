import {
  deletePost,
  likePost,
  listPosts,
  type Page,
  type Post,
} from '@state-lab/recipes/feed'
import { create } from 'zustand'

type State = Page & {
  status: 'loading' | 'ready' | 'failed'
  writes: Record<number, 'saving' | 'saved' | 'failed'>
}

export const useFeed = create<State>()(() => ({
  posts: [],
  // A cursor names a place in the list, which no insert or delete moves.
  next: null,
  status: 'loading',
  writes: {},
}))

const { getState: get, setState: set } = useFeed

let request: { cursor: number | null; controller: AbortController } | undefined

/** Adds the page at the cursor. Null starts again from the top. */
export async function load(cursor: number | null) {
  request?.controller.abort()
  request = { cursor, controller: new AbortController() }
  const { signal } = request.controller
  set({ status: 'loading' })
  try {
    const page = await listPosts(cursor, signal)
    if (signal.aborted) return
    const kept = cursor === null ? [] : get().posts
    set({ posts: [...kept, ...page.posts], next: page.next, status: 'ready' })
  } catch {
    if (!signal.aborted) set({ status: 'failed' })
  }
}

export const like = (edit: Pick<Post, 'id' | 'liked'>) =>
  write(edit.id, likePost(edit))

export const remove = (id: number) => write(id, deletePost(id))

/** The reply is the saved post, or null for a deleted one. */
async function write(id: number, reply: Promise<Post | null>) {
  const mark = (status: State['writes'][number]) =>
    set(({ writes }) => ({ writes: { ...writes, [id]: status } }))

  mark('saving')
  try {
    const saved = await reply
    set(({ posts }) => ({
      posts: posts.flatMap((post) => (post.id === id ? (saved ?? []) : post)),
    }))
    mark('saved')
    // A pending request may have been read before the save, so it is sent
    // again.
    if (request && get().status === 'loading') void load(request.cursor)
  } catch {
    mark('failed')
  }
}
