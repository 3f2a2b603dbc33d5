import type { Results } from '@state-lab/recipes/search'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { ReactQueryDevtools } from '@tanstack/react-query-devtools'
import { useResults } from './store.ts'
import { setPage, setText, toggleSelected, useView } from './view.ts'

const queryClient = new QueryClient()

export function App() {
  return (
    <QueryClientProvider client={queryClient}>
      <Page />
      {import.meta.env.DEV && <ReactQueryDevtools buttonPosition="relative" />}
    </QueryClientProvider>
  )
}

function Page() {
  const { text, search, selected } = useView()
  const { data, isPending, isPlaceholderData, isLoadingError, refetch } =
    useResults(search)
  const { page } = search
  const hasNext = !isPlaceholderData && data && page < data.pageCount

  return (
    <main>
      <h1>Fruit</h1>
      <label>
        Search
        <input value={text} onChange={(event) => setText(event.target.value)} />
      </label>
      {/* A refetch that fails in the background leaves its rows on screen. */}
      {isLoadingError ? (
        <p role="alert">
          Couldn’t search.
          <button onClick={() => refetch()}>Retry</button>
        </p>
      ) : (
        <>
          <output>{summaryOf(data)}</output>
          <ul aria-busy={isPending || isPlaceholderData}>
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
