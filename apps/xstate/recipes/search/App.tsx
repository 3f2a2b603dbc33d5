import type { Results } from '@state-lab/recipes/search'
import { FruitContext } from './store.ts'

export function App() {
  return (
    <FruitContext.Provider>
      <Page />
    </FruitContext.Provider>
  )
}

function Page() {
  const actor = FruitContext.useActorRef()
  const status = FruitContext.useSelector((state) => state.value)
  const { text, page, results, selected } = FruitContext.useSelector(
    (state) => state.context,
  )
  const hasNext = status === 'ready' && results && page < results.pageCount

  return (
    <main>
      <h1>Fruit</h1>
      <label>
        Search
        <input
          value={text}
          onChange={(event) =>
            actor.send({ type: 'type', text: event.target.value })
          }
        />
      </label>
      {status === 'failed' ? (
        <p role="alert">
          Couldn’t search.
          <button onClick={() => actor.send({ type: 'retry' })}>Retry</button>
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
                    onChange={() => actor.send({ type: 'toggle', name })}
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
          onClick={() => actor.send({ type: 'turn', page: page - 1 })}
        >
          Previous
        </button>
        <button
          disabled={!hasNext}
          onClick={() => actor.send({ type: 'turn', page: page + 1 })}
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
