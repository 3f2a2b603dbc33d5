import {
  deletePost,
  likePost,
  listPostsAt,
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
  // Wrong: an insert or a delete moves every later row to another offset.
  queryFn: ({ pageParam, signal }) => listPostsAt(pageParam, signal),
  initialPageParam: 0,
  getNextPageParam: (page) => page.next,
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

// Wrong: a fetch that is pending will store the old pages over these.
function changePosts(client: QueryClient, change: (posts: Post[]) => Post[]) {
  client.setQueryData(
    postsQuery.queryKey,
    (data) =>
      data && {
        ...data,
        pages: data.pages.map((page) => ({
          ...page,
          posts: change(page.posts),
        })),
      },
  )
}
