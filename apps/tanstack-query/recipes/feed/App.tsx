import type { Post } from '@state-lab/recipes/feed'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { ReactQueryDevtools } from '@tanstack/react-query-devtools'
import { useDelete, useLike, usePosts } from './store.ts'

const queryClient = new QueryClient()

export function App() {
  return (
    <QueryClientProvider client={queryClient}>
      <Feed />
      {import.meta.env.DEV && <ReactQueryDevtools buttonPosition="relative" />}
    </QueryClientProvider>
  )
}

function Feed() {
  // `isFetching` covers a refetch too, which `fetchNextPage` would cancel.
  const { data, isFetching, isError, hasNextPage, fetchNextPage, refetch } =
    usePosts()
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
  const like = useLike()
  const remove = useDelete()
  const isSaving = like.isPending || remove.isPending

  return (
    <li>
      <h2>{title}</h2>
      {(like.isError || remove.isError) && (
        <span role="alert">Couldn’t save.</span>
      )}
      <button
        aria-label={`Like ${title}`}
        aria-pressed={liked}
        disabled={isSaving}
        onClick={() => like.mutate({ id, liked: !liked })}
      >
        {liked ? '♥' : '♡'}
      </button>
      <button
        aria-label={`Delete ${title}`}
        disabled={isSaving}
        onClick={() => remove.mutate(id)}
      >
        Delete
      </button>
    </li>
  )
}
