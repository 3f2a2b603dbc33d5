import { type Results, searchFruit } from '@state-lab/recipes/search'
import { atom } from 'jotai'
import { atomWithRefresh, unwrap } from 'jotai/utils'

export const textAtom = atom('')
export const pageAtom = atom(1)
const queryAtom = atom('')
const debounceAtom = atom<ReturnType<typeof setTimeout>>()

export const typeAtom = atom(null, (get, set, text: string) => {
  set(textAtom, text)
  clearTimeout(get(debounceAtom))
  set(
    debounceAtom,
    setTimeout(() => set(searchAtom, text.trim()), 300),
  )
})

// One write, so that the two changes make one request.
const searchAtom = atom(null, (_get, set, query: string) => {
  set(queryAtom, query)
  set(pageAtom, 1)
})

type List = { results?: Results; status: 'loading' | 'ready' | 'failed' }

// When what it reads changes, Jotai aborts the signal and ignores the reply.
const requestAtom = atomWithRefresh(async (get, { signal }): Promise<List> => {
  const search = { query: get(queryAtom), page: get(pageAtom) }
  try {
    return { results: await searchFruit(search, signal), status: 'ready' }
  } catch {
    return { status: 'failed' }
  }
})

// In place of suspending, `unwrap` offers the value that it had before.
export const listAtom = unwrap(requestAtom, (previous): List => ({
  ...previous,
  status: 'loading',
}))

export const selectedAtom = atom<string[]>([])

export const toggleSelectedAtom = atom(null, (_get, set, name: string) =>
  set(selectedAtom, (selected) =>
    selected.includes(name)
      ? selected.filter((other) => other !== name)
      : [...selected, name],
  ),
)
