import type { Results } from '@state-lab/recipes/search'
import { useAtom, useAtomValue, useSetAtom } from 'jotai'
import {
  listAtom,
  pageAtom,
  selectedAtom,
  textAtom,
  toggleSelectedAtom,
  typeAtom,
} from './store.ts'

export function App() {
  const text = useAtomValue(textAtom)
  const setText = useSetAtom(typeAtom)
  const [page, setPage] = useAtom(pageAtom)
  const [{ results, status }, reload] = useAtom(listAtom)
  const selected = useAtomValue(selectedAtom)
  const toggleSelected = useSetAtom(toggleSelectedAtom)
  const hasNext = status === 'ready' && results && page < results.pageCount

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
          <button onClick={() => reload()}>Retry</button>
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
