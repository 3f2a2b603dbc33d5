import { configureStore } from '@reduxjs/toolkit'
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query/react'
import {
  getProduct,
  type Product,
  updateProduct,
} from '@state-lab/recipes/form'
import { useState } from 'react'

type Draft = Partial<Product>

/** Returns the draft without the fields that have the same value in `other`. */
const without = (draft: Draft, other: Draft = {}): Draft =>
  Object.fromEntries(
    Object.entries(draft).filter(
      ([field, value]) => value !== other[field as keyof Product],
    ),
  )

// A `queryFn` returns its error, where the API client throws it.
const settle = <Data>(reply: Promise<Data>) =>
  reply.then(
    (data) => ({ data }),
    (error: unknown) => ({ error: String(error) }),
  )

const api = createApi({
  baseQuery: fakeBaseQuery<string>(),
  tagTypes: ['Product'],
  endpoints: (build) => ({
    product: build.query<Product, number>({
      queryFn: (id, { signal }) => settle(getProduct(id, signal)),
      providesTags: (_product, _error, id) => [{ type: 'Product', id }],
    }),
    update: build.mutation<Product, { id: number; changes: Draft }>({
      queryFn: ({ id, changes }) => settle(updateProduct(id, changes)),
      async onQueryStarted({ id }, { dispatch, queryFulfilled }) {
        // The caller reports a failure.
        const saved = await queryFulfilled.catch(() => null)
        if (!saved) return
        // A refetch that is pending may be older than the save. Left to
        // `invalidatesTags`, it would show before the next one began.
        dispatch(api.util.getRunningQueryThunk('product', id))?.abort()
        dispatch(api.util.updateQueryData('product', id, () => saved.data))
        dispatch(api.util.invalidateTags([{ type: 'Product', id }]))
      },
    }),
  }),
})

export const store = configureStore({
  reducer: { [api.reducerPath]: api.reducer },
  middleware: (getDefault) => getDefault().concat(api.middleware),
})

export function useProductForm(id: number) {
  const { data, isError, refetch } = api.useProductQuery(id)
  const [update, { isLoading: isSaving }] = api.useUpdateMutation()

  // The draft holds only what the user changed. The other fields come from the
  // cache, so they follow a refetch.
  const [draft, setDraft] = useState<Draft>({})

  // A field that is changed back to the server's value leaves the draft, unless
  // a pending save is changing that value.
  const edit = (change: Draft) =>
    setDraft((now) => without({ ...now, ...change }, isSaving ? {} : data))

  async function save() {
    await update({ id, changes: draft }).unwrap()
    // Only the values that were sent leave the draft, so text typed during the
    // save stays.
    setDraft((now) => without(now, draft))
  }

  const values = data && { ...data, ...draft }
  const isDirty = Object.keys(draft).length > 0
  return { values, isDirty, isSaving, isError, edit, save, refetch }
}
