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

const { getState: get, setState: set } = useFruit

let debounce: ReturnType<typeof setTimeout> | undefined

export async function load(search: Partial<Search> = {}) {
  set({ ...search, status: 'loading' })
  try {
    const { query, page } = get()
    // Wrong: the last reply to arrive wins, whichever request it answers.
    set({ results: await searchFruit({ query, page }), status: 'ready' })
  } catch {
    set({ status: 'failed' })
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
