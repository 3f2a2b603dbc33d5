import {
  deletePost,
  likePost,
  listPosts,
  type Page,
  type Post,
} from '@state-lab/recipes/feed'
import { mutate } from 'swr'
import useSWRInfinite, { unstable_serialize } from 'swr/infinite'
import useSWRMutation from 'swr/mutation'

// A cursor names a place in the list, which no insert or delete moves.
const getKey = (_index: number, previous: Page | null) =>
  previous?.next === null ? null : (['posts', previous?.next ?? null] as const)

export const usePosts = () =>
  useSWRInfinite(getKey, ([, cursor]) => listPosts(cursor), {
    // By default each new page, and each edit, reads the first page again.
    revalidateFirstPage: false,
  })

export const useLike = (id: number) =>
  useSWRMutation(
    ['like', id],
    (_key, { arg: liked }: { arg: boolean }) => likePost({ id, liked }),
    {
      throwOnError: false,
      onSuccess: (saved) =>
        changePosts((posts) =>
          posts.map((post) => (post.id === id ? saved : post)),
        ),
    },
  )

export const useDelete = (id: number) =>
  useSWRMutation(['delete', id], () => deletePost(id), {
    throwOnError: false,
    onSuccess: () =>
      changePosts((posts) => posts.filter((post) => post.id !== id)),
  })

// SWR caches each page, and the list of them. It builds the list again from the
// pages, so the change goes in both.
function changePosts(change: (posts: Post[]) => Post[]) {
  const changePage = (page: Page) => ({ ...page, posts: change(page.posts) })
  void mutate<Page>(
    (key) => Array.isArray(key) && key[0] === 'posts',
    (page) => page && changePage(page),
    { revalidate: false },
  )
  // This discards a fetch that is pending, and revalidating starts it again.
  void mutate<Page[]>(unstable_serialize(getKey), (pages) =>
    pages?.map(changePage),
  )
}
