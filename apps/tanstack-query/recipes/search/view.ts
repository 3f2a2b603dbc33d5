import { create } from 'zustand'

// This is the client state. The selection holds names and not copies of rows,
// so it cannot go stale.
export const useView = create(() => ({
  text: '',
  search: { query: '', page: 1 },
  selected: [] as string[],
}))

const set = useView.setState
let debounce: ReturnType<typeof setTimeout> | undefined

// The field follows each keystroke. The query's key waits for a pause.
export function setText(text: string) {
  set({ text })
  clearTimeout(debounce)
  const query = text.trim()
  debounce = setTimeout(() => set({ search: { query, page: 1 } }), 300)
}

export const setPage = (page: number) =>
  set(({ search }) => ({ search: { ...search, page } }))

export const toggleSelected = (name: string) =>
  set(({ selected }) => ({
    selected: selected.includes(name)
      ? selected.filter((other) => other !== name)
      : [...selected, name],
  }))
