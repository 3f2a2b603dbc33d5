import type { Post } from '@state-lab/recipes/feed'
import { useEffect } from 'react'
import { like, load, remove, useFeed } from './store.ts'

export function App() {
  // This component shows nearly all of the store, so it needs no selector.
  const { posts, next, status } = useFeed()

  useEffect(() => void load(null), [])

  return (
    <main>
      <h1>Posts</h1>
      <p>
        <button disabled={status === 'loading'} onClick={() => load(null)}>
          Refresh
        </button>
      </p>
      <ul>
        {posts.map((post) => (
          <Row key={post.id} post={post} />
        ))}
      </ul>
      {status === 'failed' && (
        <p role="alert">Couldn’t load the posts. Try again.</p>
      )}
      {next !== null && (
        <button disabled={status === 'loading'} onClick={() => load(next)}>
          Load more
        </button>
      )}
    </main>
  )
}

function Row({ post }: { post: Post }) {
  const { id, title, liked } = post
  const write = useFeed((state) => state.writes[id])

  return (
    <li>
      <h2>{title}</h2>
      {write === 'failed' && <span role="alert">Couldn’t save.</span>}
      <button
        aria-label={`Like ${title}`}
        aria-pressed={liked}
        disabled={write === 'saving'}
        onClick={() => like({ id, liked: !liked })}
      >
        {liked ? '♥' : '♡'}
      </button>
      <button
        aria-label={`Delete ${title}`}
        disabled={write === 'saving'}
        onClick={() => remove(id)}
      >
        Delete
      </button>
    </li>
  )
}
