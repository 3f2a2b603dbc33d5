import { PRODUCT_IDS } from '@state-lab/recipes/form'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { ReactQueryDevtools } from '@tanstack/react-query-devtools'
import { type SubmitEvent, useState } from 'react'
import { useProductForm } from './store.ts'

const FIELDS = [
  ['name', 'Name'],
  ['colour', 'Colour'],
  ['shelf', 'Shelf'],
] as const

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
  const [id, setId] = useState(1)
  // The failure is kept above the form, because a save can fail after its form
  // has closed.
  const [unsaved, setUnsaved] = useState<number | null>(null)

  return (
    <main>
      <h1>Products</h1>
      <nav aria-label="Products">
        {PRODUCT_IDS.map((other) => (
          <button
            key={other}
            aria-pressed={other === id}
            onClick={() => setId(other)}
          >
            {`Product ${other}`}
          </button>
        ))}
      </nav>
      {/* The key gives each record a new form, with an empty draft. */}
      <Form key={id} id={id} setUnsaved={setUnsaved} />
      {unsaved !== null && (
        <p role="alert">{`Couldn’t save product ${unsaved}.`}</p>
      )}
    </main>
  )
}

type FormProps = { id: number; setUnsaved: (id: number | null) => void }

function Form({ id, setUnsaved }: FormProps) {
  const { values, isDirty, isSaving, isError, edit, save, refetch } =
    useProductForm(id)

  function submit(event: SubmitEvent) {
    event.preventDefault()
    setUnsaved(null)
    save().catch(() => setUnsaved(id))
  }

  return (
    <form onSubmit={submit}>
      {values &&
        FIELDS.map(([field, label]) => (
          <label key={field}>
            {label}
            <input
              value={values[field]}
              onChange={(event) => edit({ [field]: event.target.value })}
            />
          </label>
        ))}
      {isError && <p role="alert">Couldn’t load the product.</p>}
      <p>
        <button disabled={!isDirty || isSaving}>Save</button>
        <button type="button" onClick={() => refetch()}>
          Refresh
        </button>
      </p>
    </form>
  )
}
