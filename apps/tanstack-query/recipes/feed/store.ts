import {
  deletePost,
  likePost,
  listPosts,
  type Post,
} from '@state-lab/recipes/feed'
import {
  infiniteQueryOptions,
  type QueryClient,
  useInfiniteQuery,
  useMutation,
} from '@tanstack/react-query'

const postsQuery = infiniteQueryOptions({
  queryKey: ['posts'],
  queryFn: ({ pageParam, signal }) => listPosts(pageParam, signal),
  initialPageParam: null as number | null,
  // A cursor names a place in the list, which no insert or delete moves.
  getNextPageParam: (page) => page.next,
  // By default a failure shows only after three more tries.
  retry: false,
})

export const usePosts = () => useInfiniteQuery(postsQuery)

export const useLike = () =>
  useMutation({
    mutationFn: likePost,
    onSuccess: (saved, _variables, _result, { client }) =>
      changePosts(client, (posts) =>
        posts.map((post) => (post.id === saved.id ? saved : post)),
      ),
  })

export const useDelete = () =>
  useMutation({
    mutationFn: deletePost,
    onSuccess: (_reply, id, _result, { client }) =>
      changePosts(client, (posts) => posts.filter((post) => post.id !== id)),
  })

// Invalidating would read every page again, and cancel a page that is loading.
function changePosts(client: QueryClient, change: (posts: Post[]) => Post[]) {
  const { queryKey } = postsQuery
  const write = () =>
    client.setQueryData(
      queryKey,
      (data) =>
        data && {
          ...data,
          pages: data.pages.map((page) => ({
            ...page,
            posts: change(page.posts),
          })),
        },
    )

  write()
  // A fetch that is pending, or paused, ends by storing the pages as they were
  // when it began. So write again after it, unless it fails.
  client
    .getQueryCache()
    .find({ queryKey })
    ?.promise?.then(write, () => {})
}
