import { useEffect, useState } from 'react'

// The client state is ordinary React state.
export function useSearch() {
  const [text, setText] = useState('')
  const [search, setSearch] = useState({ query: '', page: 1 })
  const query = text.trim()

  // The field follows each keystroke. The key waits for a pause.
  useEffect(() => {
    if (query === search.query) return
    const timer = setTimeout(() => setSearch({ query, page: 1 }), 300)
    return () => clearTimeout(timer)
  }, [query, search.query])

  const setPage = (page: number) => setSearch({ ...search, page })

  return { text, setText, search, setPage }
}

// The selection holds names and not copies of rows, so it cannot go stale.
export function useSelection() {
  const [selected, setSelected] = useState<string[]>([])

  const toggleSelected = (name: string) =>
    setSelected(
      selected.includes(name)
        ? selected.filter((other) => other !== name)
        : [...selected, name],
    )

  return { selected, toggleSelected }
}
