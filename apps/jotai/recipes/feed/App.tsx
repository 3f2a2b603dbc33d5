import type { Post } from '@state-lab/recipes/feed'
import { useAtom, useAtomValue, useSetAtom } from 'jotai'
import { deleteAtom, feedAtom, likeAtom, writesAtom } from './store.ts'

export function App() {
  const [{ posts, next, status }, load] = useAtom(feedAtom)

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
  const write = useAtomValue(writesAtom)[id]
  const like = useSetAtom(likeAtom)
  const remove = useSetAtom(deleteAtom)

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
