import { request } from '../network.ts'

export type Post = { id: number; title: string; liked: boolean }
/** `next` asks for the page that follows, and is null on the last one. */
export type Page = { posts: Post[]; next: number | null }

const PAGE_SIZE = 4

/** Newest first. */
let table: Post[] = []
let lastId = 0

/** What another user does. */
export const elsewhere = {
  add() {
    lastId += 1
    table.unshift({ id: lastId, title: `Post ${lastId}`, liked: false })
  },
  delete(id = table[0]?.id) {
    table = table.filter((post) => post.id !== id)
  },
  like(id: number, liked: boolean) {
    const post = table.find((row) => row.id === id)
    if (!post) throw new Error(`There is no post ${id}.`)
    return Object.assign(post, { liked })
  },
}

for (let count = 0; count < 14; count++) elsewhere.add()

/** The posts older than the cursor, which still works if its own post is gone. Null is the top. */
export function listPosts(cursor: number | null, signal?: AbortSignal): Promise<Page> {
  function answer() {
    const older = table.filter(({ id }) => cursor === null || id < cursor)
    const posts = older.slice(0, PAGE_SIZE)
    return { posts, next: older.length > PAGE_SIZE ? (posts.at(-1)?.id ?? null) : null }
  }
  return request(`list from ${cursor ?? 'the top'}`, answer, signal)
}

/** Paging by position, as many APIs also allow. Only the wrong answer uses it. */
export function listPostsAt(offset: number, signal?: AbortSignal): Promise<Page> {
  const end = offset + PAGE_SIZE
  const answer = () => ({ posts: table.slice(offset, end), next: end < table.length ? end : null })
  return request(`list at ${offset}`, answer, signal)
}

export const likePost = ({ id, liked }: Pick<Post, 'id' | 'liked'>): Promise<Post> =>
  request(`like ${id}`, () => elsewhere.like(id, liked))

export const deletePost = (id: number): Promise<null> =>
  request(`delete ${id}`, () => {
    elsewhere.delete(id)
    return null
  })
