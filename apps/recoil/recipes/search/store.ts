import {
  type Results,
  type Search,
  searchFruit,
} from '@state-lab/recipes/search'
import { useState } from 'react'
import {
  atom,
  selector,
  useRecoilCallback,
  useRecoilValueLoadable,
} from 'recoil'

export const textState = atom({ key: 'text', default: '' })

// A new object here is a new request, which is how Retry works.
export const searchState = atom({
  key: 'search',
  default: { query: '', page: 1 },
})

// Recoil ignores a reply that is out of date, but it cancels nothing.
let request: AbortController | undefined

const resultsQuery = selector({
  key: 'results',
  get({ get }) {
    const search = get(searchState)
    request?.abort()
    request = new AbortController()
    return searchFruit(search, request.signal)
  },
  // By default, every answer would be kept for good.
  cachePolicy_UNSTABLE: { eviction: 'lru', maxSize: 10 },
})

export const selectedState = atom<string[]>({ key: 'selected', default: [] })

// A loadable has no value while it loads, so React keeps the one before.
export function useResults() {
  const loadable = useRecoilValueLoadable(resultsQuery)
  const [last, setLast] = useState<Results>()
  const results = loadable.valueMaybe() ?? last
  if (results !== last) setLast(results)
  return { results, state: loadable.state }
}

let debounce: ReturnType<typeof setTimeout> | undefined

export function useActions() {
  const load = useRecoilCallback(
    ({ set }) =>
      (change?: Partial<Search>) =>
        set(searchState, (search) => ({ ...search, ...change })),
  )

  const setText = useRecoilCallback(({ set }) => (text: string) => {
    set(textState, text)
    clearTimeout(debounce)
    debounce = setTimeout(() => load({ query: text.trim(), page: 1 }), 300)
  })

  const toggleSelected = useRecoilCallback(
    ({ set }) =>
      (name: string) =>
        set(selectedState, (selected) =>
          selected.includes(name)
            ? selected.filter((other) => other !== name)
            : [...selected, name],
        ),
  )

  return { load, setText, toggleSelected }
}
