import { configureStore } from '@reduxjs/toolkit'
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query/react'
import {
  deletePost,
  likePost,
  listPosts,
  type Page,
  type Post,
} from '@state-lab/recipes/feed'

// A `queryFn` returns its error, where the API client throws it.
const settle = <Data>(reply: Promise<Data>) =>
  reply.then(
    (data) => ({ data }),
    (error: unknown) => ({ error: String(error) }),
  )

const api = createApi({
  baseQuery: fakeBaseQuery<string>(),
  endpoints: (build) => ({
    posts: build.infiniteQuery<Page, void, number | null>({
      infiniteQueryOptions: {
        initialPageParam: null,
        // A cursor names a place in the list, which no insert or delete moves.
        getNextPageParam: (page) => page.next,
      },
      queryFn: ({ pageParam }, { signal }) =>
        settle(listPosts(pageParam, signal)),
    }),
    like: build.mutation<Post, Pick<Post, 'id' | 'liked'>>({
      queryFn: (edit) => settle(likePost(edit)),
      async onQueryStarted({ id }, { dispatch, queryFulfilled }) {
        // The mutation's hook reports a failure.
        const saved = await queryFulfilled.catch(() => null)
        if (!saved) return
        await changePosts(dispatch, (posts) =>
          posts.map((post) => (post.id === id ? saved.data : post)),
        )
      },
    }),
    delete: build.mutation<null, number>({
      queryFn: (id) => settle(deletePost(id)),
      async onQueryStarted(id, { dispatch, queryFulfilled }) {
        const deleted = await queryFulfilled.catch(() => null)
        if (!deleted) return
        await changePosts(dispatch, (posts) =>
          posts.filter((post) => post.id !== id),
        )
      },
    }),
  }),
})

// Invalidating a tag is also right, but reads every page again on each edit.
async function changePosts(
  dispatch: typeof store.dispatch,
  change: (posts: Post[]) => Post[],
): Promise<void> {
  const write = api.util.updateQueryData('posts', undefined, ({ pages }) => {
    for (const page of pages) page.posts = change(page.posts)
  })

  dispatch(write)
  // A fetch that is pending ends by storing the pages as they were when it
  // began. So write again after it.
  await dispatch(api.util.getRunningQueryThunk('posts', undefined))
  dispatch(write)
}

export const { usePostsInfiniteQuery, useLikeMutation, useDeleteMutation } = api

export const store = configureStore({
  reducer: { [api.reducerPath]: api.reducer },
  middleware: (getDefault) => getDefault().concat(api.middleware),
})
