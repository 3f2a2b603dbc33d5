import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query/react'
import { type Failure, failureOf } from '@state-lab/recipes/tracker/api.ts'

// One API for the app, so that tags work across features. Each injects its
// endpoints.
export const baseApi = createApi({
  baseQuery: fakeBaseQuery<Failure>(),
  tagTypes: ['Project', 'Issue'],
  // By default a cached page is never refreshed by a visit.
  refetchOnMountOrArgChange: true,
  // By default a refetch waits for every other request. api.ts keeps them in
  // order.
  invalidationBehavior: 'immediately',
  endpoints: () => ({}),
})

/** A `queryFn` returns its error, and must not throw it. */
export const result = <Data>(reply: Promise<Data>) =>
  reply.then(
    (data) => ({ data }),
    (error: unknown) => ({ error: failureOf(error) }),
  )
