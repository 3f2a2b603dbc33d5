import type { Post } from '@state-lab/recipes/feed'
import { Provider } from 'react-redux'
import {
  store,
  useDeleteMutation,
  useLikeMutation,
  usePostsInfiniteQuery,
} from './store.ts'

export function App() {
  return (
    <Provider store={store}>
      <Feed />
    </Provider>
  )
}

function Feed() {
  const { data, isFetching, isError, hasNextPage, fetchNextPage, refetch } =
    usePostsInfiniteQuery()
  const posts = data?.pages.flatMap((page) => page.posts) ?? []

  return (
    <main>
      <h1>Posts</h1>
      <p>
        <button disabled={isFetching} onClick={() => refetch()}>
          Refresh
        </button>
      </p>
      <ul>
        {posts.map((post) => (
          <Row key={post.id} post={post} />
        ))}
      </ul>
      {isError && <p role="alert">Couldn’t load the posts. Try again.</p>}
      {hasNextPage && (
        <button disabled={isFetching} onClick={() => fetchNextPage()}>
          Load more
        </button>
      )}
    </main>
  )
}

function Row({ post }: { post: Post }) {
  const { id, title, liked } = post
  const [like, liking] = useLikeMutation()
  const [remove, removing] = useDeleteMutation()
  const isSaving = liking.isLoading || removing.isLoading

  return (
    <li>
      <h2>{title}</h2>
      {(liking.isError || removing.isError) && (
        <span role="alert">Couldn’t save.</span>
      )}
      <button
        aria-label={`Like ${title}`}
        aria-pressed={liked}
        disabled={isSaving}
        onClick={() => like({ id, liked: !liked })}
      >
        {liked ? '♥' : '♡'}
      </button>
      <button
        aria-label={`Delete ${title}`}
        disabled={isSaving}
        onClick={() => remove(id)}
      >
        Delete
      </button>
    </li>
  )
}
