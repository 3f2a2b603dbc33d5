import type { Results } from '@state-lab/recipes/search'
import { useResults } from './store.ts'
import { useSearch, useSelection } from './view.ts'

export function App() {
  const { text, setText, search, setPage } = useSearch()
  const { selected, toggleSelected } = useSelection()
  // `isLoading` means that `data`, if there is any, belongs to an earlier key.
  const { data, error, isLoading, isValidating, mutate } = useResults(search)
  const { page } = search
  const hasNext = !isLoading && !error && data && page < data.pageCount

  return (
    <main>
      <h1>Fruit</h1>
      <label>
        Search
        <input value={text} onChange={(event) => setText(event.target.value)} />
      </label>
      {/* SWR keeps an error until a request succeeds. */}
      {error && !isValidating ? (
        <p role="alert">
          Couldn’t search.
          <button onClick={() => mutate()}>Retry</button>
        </p>
      ) : (
        <>
          <output>{summaryOf(data)}</output>
          <ul aria-busy={isLoading}>
            {data?.rows.map(({ name }) => (
              <li key={name}>
                <label>
                  <input
                    type="checkbox"
                    checked={selected.includes(name)}
                    onChange={() => toggleSelected(name)}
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
