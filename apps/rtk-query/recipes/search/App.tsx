import type { Results } from '@state-lab/recipes/search'
import { Provider } from 'react-redux'
import {
  pageTurned,
  store,
  toggled,
  typed,
  useAppDispatch,
  useAppSelector,
  useSearchQuery,
} from './store.ts'

export function App() {
  return (
    <Provider store={store}>
      <Page />
    </Provider>
  )
}

function Page() {
  const { text, search, selected } = useAppSelector((state) => state.view)
  const dispatch = useAppDispatch()
  // `data` is the last answer to any search. `currentData` would go blank.
  const { data, currentData, isFetching, isError, refetch } =
    useSearchQuery(search)
  const { page } = search
  const hasNext = currentData && page < currentData.pageCount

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
      {isError ? (
        <p role="alert">
          Couldn’t search.
          <button onClick={() => refetch()}>Retry</button>
        </p>
      ) : (
        <>
          <output>{summaryOf(data)}</output>
          <ul aria-busy={isFetching}>
            {data?.rows.map(({ name }) => (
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
          onClick={() => dispatch(pageTurned(page - 1))}
        >
          Previous
        </button>
        <button
          disabled={!hasNext}
          onClick={() => dispatch(pageTurned(page + 1))}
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
