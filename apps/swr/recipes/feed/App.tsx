import type { Post } from '@state-lab/recipes/feed'
import { useDelete, useLike, usePosts } from './store.ts'

export function App() {
  const { data = [], error, isValidating, size, setSize, mutate } = usePosts()
  const posts = data.flatMap((page) => page.posts)
  const hasNextPage = typeof data.at(-1)?.next === 'number'
  // `size` already counts a page that failed, so revalidating asks for it
  // again. `setSize` could rebuild the list from replies that were discarded.
  const loadMore = () => (size > data.length ? mutate(data) : setSize(size + 1))

  return (
    <main>
      <h1>Posts</h1>
      <p>
        <button disabled={isValidating} onClick={() => mutate()}>
          Refresh
        </button>
      </p>
      <ul>
        {posts.map((post) => (
          <Row key={post.id} post={post} />
        ))}
      </ul>
      {error && <p role="alert">Couldn’t load the posts. Try again.</p>}
      {hasNextPage && (
        <button disabled={isValidating} onClick={() => loadMore()}>
          Load more
        </button>
      )}
    </main>
  )
}

function Row({ post }: { post: Post }) {
  const { id, title, liked } = post
  const like = useLike(id)
  const remove = useDelete(id)
  const isSaving = like.isMutating || remove.isMutating

  return (
    <li>
      <h2>{title}</h2>
      {(like.error || remove.error) && <span role="alert">Couldn’t save.</span>}
      <button
        aria-label={`Like ${title}`}
        aria-pressed={liked}
        disabled={isSaving}
        onClick={() => like.trigger(!liked)}
      >
        {liked ? '♥' : '♡'}
      </button>
      <button
        aria-label={`Delete ${title}`}
        disabled={isSaving}
        onClick={() => remove.trigger()}
      >
        Delete
      </button>
    </li>
  )
}
