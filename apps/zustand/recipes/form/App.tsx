import { PRODUCT_IDS } from '@state-lab/recipes/form'
import { type SubmitEvent, useEffect } from 'react'
import { edit, open, refetch, save, useProduct } from './store.ts'

const FIELDS = [
  ['name', 'Name'],
  ['colour', 'Colour'],
  ['shelf', 'Shelf'],
] as const

export function App() {
  const id = useProduct((state) => state.id)
  const unsaved = useProduct((state) => state.unsaved)

  useEffect(() => void refetch(), [])

  return (
    <main>
      <h1>Products</h1>
      <nav aria-label="Products">
        {PRODUCT_IDS.map((other) => (
          <button
            key={other}
            aria-pressed={other === id}
            onClick={() => open(other)}
          >
            {`Product ${other}`}
          </button>
        ))}
      </nav>
      <Form />
      {unsaved !== null && (
        <p role="alert">{`Couldn’t save product ${unsaved}.`}</p>
      )}
    </main>
  )
}

function Form() {
  const { id, product, draft, saving, isError } = useProduct()
  const values = product && { ...product, ...draft }
  const isDirty = Object.keys(draft).length > 0
  const isSaving = saving.includes(id)

  function submit(event: SubmitEvent) {
    event.preventDefault()
    void save()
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
