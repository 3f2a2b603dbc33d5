import type { Results } from '@state-lab/recipes/search'
import { useEffect } from 'react'
import { load, setText, toggleSelected, useFruit } from './store.ts'

export function App() {
  // This component shows nearly all of the store, so it needs no selector.
  const { text, page, results, status, selected } = useFruit()
  const hasNext = status === 'ready' && results && page < results.pageCount

  useEffect(() => void load(), [])

  return (
    <main>
      <h1>Fruit</h1>
      <label>
        Search
        <input value={text} onChange={(event) => setText(event.target.value)} />
      </label>
      {status === 'failed' ? (
        <p role="alert">
          Couldn’t search.
          <button onClick={() => load()}>Retry</button>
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
        <button disabled={page <= 1} onClick={() => load({ page: page - 1 })}>
          Previous
        </button>
        <button disabled={!hasNext} onClick={() => load({ page: page + 1 })}>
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
