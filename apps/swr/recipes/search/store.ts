import { type Search, searchFruit } from '@state-lab/recipes/search'
import useSWR from 'swr'

// Each search has its own key, so replies cannot be mixed up. SWR cancels no
// request: a late reply goes into the cache, under the key that asked for it.
export const useResults = (search: Search) =>
  useSWR(['fruit', search], ([, search]) => searchFruit(search), {
    keepPreviousData: true,
    // By default SWR retries a failure in the background. Here the user does.
    shouldRetryOnError: false,
  })
