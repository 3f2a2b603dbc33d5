import type { Results } from '@state-lab/recipes/search'
import { FruitProvider, useDispatch, useFruit } from './store.tsx'

export function App() {
  return (
    <FruitProvider>
      <Page />
    </FruitProvider>
  )
}

function Page() {
  const { text, search, results, status, selected } = useFruit()
  const dispatch = useDispatch()
  const { page } = search
  const hasNext = status === 'ready' && results && page < results.pageCount
  const setPage = (page: number) =>
    dispatch({ type: 'searched', search: { page } })

  return (
    <main>
      <h1>Fruit</h1>
      <label>
        Search
        <input
          value={text}
          onChange={(event) =>
            dispatch({ type: 'typed', text: event.target.value })
          }
        />
      </label>
      {status === 'failed' ? (
        <p role="alert">
          Couldn’t search.
          <button onClick={() => setPage(page)}>Retry</button>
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
                    onChange={() => dispatch({ type: 'toggled', name })}
                  />
                  {name}
                </label>
              </li>
            ))}
          </ul>
        </>
      )}
      <nav aria-label="Pages">
        <button disabled={page <= 1} onClick={() => setPage(page - 1)}>
          Previous
        </button>
        <button disabled={!hasNext} onClick={() => setPage(page + 1)}>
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
