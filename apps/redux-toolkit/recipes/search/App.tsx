import type { Results } from '@state-lab/recipes/search'
import { useEffect } from 'react'
import { Provider } from 'react-redux'
import {
  load,
  pageRequested,
  store,
  toggled,
  typed,
  useAppDispatch,
  useAppSelector,
} from './store.ts'

export function App() {
  return (
    <Provider store={store}>
      <Page />
    </Provider>
  )
}

function Page() {
  const { text, search, results, status, selected } = useAppSelector(
    (state) => state.fruit,
  )
  const dispatch = useAppDispatch()
  const { page } = search
  const hasNext = status === 'ready' && results && page < results.pageCount

  // Once it is aborted, a thunk never dispatches `fulfilled`.
  useEffect(() => {
    const request = dispatch(load(search))
    return () => request.abort()
  }, [dispatch, search])

  return (
    <main>
      <h1>Fruit</h1>
      <label>
        Search
        <input
          value={text}
          onChange={(event) => dispatch(typed(event.target.value))}
        />
      </label>
      {status === 'failed' ? (
        <p role="alert">
          Couldn’t search.
          <button onClick={() => dispatch(pageRequested(page))}>Retry</button>
        </p>
      ) : (
        <>
          <output>{summaryOf(results)}</output>
          <ul aria-busy={status === 'loading'}>
            {results?.rows.map(({ name }) => (
              <li key={name}>
                <label>
                  <input
                    type="checkbox"
                    checked={selected.includes(name)}
                    onChange={() => dispatch(toggled(name))}
                  />
                  {name}
                </label>
              </li>
            ))}
          </ul>
        </>
      )}
      <nav aria-label="Pages">
        <button
          disabled={page <= 1}
          onClick={() => dispatch(pageRequested(page - 1))}
        >
          Previous
        </button>
        <button
          disabled={!hasNext}
          onClick={() => dispatch(pageRequested(page + 1))}
        >
          Next
        </button>
      </nav>
      <p>{`${selected.length} selected`}</p>
    </main>
  )
}

// The page number and the page count come from the same reply as the rows, so
// they always agree.
function summaryOf(results: Results | undefined) {
  if (!results) return 'Searching…'
  if (results.rows.length === 0) return 'Nothing matches.'
  return `Page ${results.page} of ${results.pageCount}`
}
