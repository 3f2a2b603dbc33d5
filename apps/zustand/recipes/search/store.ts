import {
  type Results,
  type Search,
  searchFruit,
} from '@state-lab/recipes/search'
import { create } from 'zustand'

type State = Search & {
  text: string
  results?: Results
  status: 'loading' | 'ready' | 'failed'
  selected: string[]
}

export const useFruit = create<State>()(() => ({
  text: '',
  query: '',
  page: 1,
  status: 'loading',
  selected: [],
}))

// Actions can be plain functions, which a component calls with no hook.
const { getState: get, setState: set } = useFruit

let request: AbortController | undefined
let debounce: ReturnType<typeof setTimeout> | undefined

export async function load(search: Partial<Search> = {}) {
  request?.abort()
  const { signal } = (request = new AbortController())
  set({ ...search, status: 'loading' })
  try {
    const { query, page } = get()
    const results = await searchFruit({ query, page }, signal)
    // A reply can still arrive after an abort, so check before using it.
    if (!signal.aborted) set({ results, status: 'ready' })
  } catch {
    if (!signal.aborted) set({ status: 'failed' })
  }
}

export function setText(text: string) {
  set({ text })
  clearTimeout(debounce)
  debounce = setTimeout(() => void load({ query: text.trim(), page: 1 }), 300)
}

export const toggleSelected = (name: string) =>
  set(({ selected }) => ({
    selected: selected.includes(name)
      ? selected.filter((other) => other !== name)
      : [...selected, name],
  }))
