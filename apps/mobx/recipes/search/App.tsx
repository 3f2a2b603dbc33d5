import type { Results } from '@state-lab/recipes/search'
import { observer } from 'mobx-react-lite'
import { store } from './store.ts'

export const App = observer(function App() {
  const { text, page, results, status, selected } = store
  const hasNext = status === 'ready' && results && page < results.pageCount

  return (
    <main>
      <h1>Fruit</h1>
      <label>
        Search
        <input
          value={text}
          onChange={(event) => store.setText(event.target.value)}
        />
      </label>
      {status === 'failed' ? (
        <p role="alert">
          Couldn’t search.
          <button onClick={() => store.load()}>Retry</button>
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
                    checked={selected.has(name)}
                    onChange={() => store.toggleSelected(name)}
                  />
                  {name}
                </label>
              </li>
            ))}
          </ul>
        </>
      )}
      <nav aria-label="Pages">
        <button disabled={page <= 1} onClick={() => store.setPage(page - 1)}>
          Previous
        </button>
        <button disabled={!hasNext} onClick={() => store.setPage(page + 1)}>
          Next
        </button>
      </nav>
      <p>{`${selected.size} selected`}</p>
    </main>
  )
})

// The page number and the page count come from the same reply as the rows, so
// they always agree.
function summaryOf(results: Results | undefined) {
  if (!results) return 'Searching…'
  if (results.rows.length === 0) return 'Nothing matches.'
  return `Page ${results.page} of ${results.pageCount}`
}
