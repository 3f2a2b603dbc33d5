import {
  type Results,
  type Search,
  searchFruit,
} from '@state-lab/recipes/search'
import {
  createContext,
  type Dispatch,
  type ReactNode,
  use,
  useEffect,
  useReducer,
} from 'react'

type State = {
  text: string
  // A new object here is a new request, which is how Retry works.
  search: Search
  results?: Results
  status: 'loading' | 'ready' | 'failed'
  selected: string[]
}

const INITIAL: State = {
  text: '',
  search: { query: '', page: 1 },
  status: 'loading',
  selected: [],
}

type Action =
  | { type: 'typed'; text: string }
  | { type: 'searched'; search: Partial<Search> }
  | { type: 'loaded'; results: Results }
  | { type: 'loadFailed' }
  | { type: 'toggled'; name: string }

function reducer(state: State, action: Action): State {
  switch (action.type) {
    case 'typed':
      return { ...state, text: action.text }
    case 'searched':
      return {
        ...state,
        search: { ...state.search, ...action.search },
        status: 'loading',
      }
    case 'loaded':
      return { ...state, results: action.results, status: 'ready' }
    case 'loadFailed':
      return { ...state, status: 'failed' }
    case 'toggled': {
      const others = state.selected.filter((name) => name !== action.name)
      const was = state.selected.includes(action.name)
      return { ...state, selected: was ? others : [...others, action.name] }
    }
  }
}

const StateContext = createContext<State | null>(null)
const DispatchContext = createContext<Dispatch<Action> | null>(null)

export const useFruit = () => use(StateContext) ?? missing()
export const useDispatch = () => use(DispatchContext) ?? missing()

function missing(): never {
  throw new Error('This component needs a <FruitProvider> above it.')
}

export function FruitProvider({ children }: { children: ReactNode }) {
  const [state, dispatch] = useReducer(reducer, INITIAL)
  const { search } = state
  const query = state.text.trim()

  useEffect(() => {
    if (query === search.query) return
    const timer = setTimeout(
      () => dispatch({ type: 'searched', search: { query, page: 1 } }),
      300,
    )
    return () => clearTimeout(timer)
  }, [query, search.query])

  // The cleanup aborts the request, and ignores a reply that arrives anyway.
  useEffect(() => {
    const request = new AbortController()
    const { signal } = request
    searchFruit(search, signal).then(
      (results) => !signal.aborted && dispatch({ type: 'loaded', results }),
      () => !signal.aborted && dispatch({ type: 'loadFailed' }),
    )
    return () => request.abort()
  }, [search])

  return (
    <DispatchContext value={dispatch}>
      <StateContext value={state}>{children}</StateContext>
    </DispatchContext>
  )
}
