import { type Search, searchFruit } from '@state-lab/recipes/search'
import { keepPreviousData, useQuery } from '@tanstack/react-query'

export const useResults = (search: Search) =>
  useQuery({
    // Each search has its own entry, so replies cannot be mixed up.
    queryKey: ['fruit', search],
    // Using the signal is what cancels a request that nothing waits for.
    queryFn: ({ signal }) => searchFruit(search, signal),
    placeholderData: keepPreviousData,
    // By default a failure shows only after three more tries.
    retry: false,
  })
