import type { Results } from '@state-lab/recipes/search'
import { RecoilRoot, useRecoilValue } from 'recoil'
import {
  searchState,
  selectedState,
  textState,
  useActions,
  useResults,
} from './store.ts'

export function App() {
  return (
    <RecoilRoot>
      <Page />
    </RecoilRoot>
  )
}

function Page() {
  const text = useRecoilValue(textState)
  const { page } = useRecoilValue(searchState)
  const { results, state } = useResults()
  const selected = useRecoilValue(selectedState)
  const { load, setText, toggleSelected } = useActions()
  const hasNext = state === 'hasValue' && results && page < results.pageCount

  return (
    <main>
      <h1>Fruit</h1>
      <label>
        Search
        <input value={text} onChange={(event) => setText(event.target.value)} />
      </label>
      {state === 'hasError' ? (
        <p role="alert">
          Couldn’t search.
          <button onClick={() => load()}>Retry</button>
        </p>
      ) : (
        <>
          <output>{summaryOf(results)}</output>
          <ul aria-busy={state === 'loading'}>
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
