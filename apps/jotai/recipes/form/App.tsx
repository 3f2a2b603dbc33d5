import { PRODUCT_IDS } from '@state-lab/recipes/form'
import { useAtom, useAtomValue, useSetAtom } from 'jotai'
import { type SubmitEvent, useEffect } from 'react'
import {
  idAtom,
  isDirtyAtom,
  isErrorAtom,
  isSavingAtom,
  openAtom,
  refetchAtom,
  saveAtom,
  unsavedAtom,
  valuesAtom,
} from './store.ts'

const FIELDS = [
  ['name', 'Name'],
  ['colour', 'Colour'],
  ['shelf', 'Shelf'],
] as const

export function App() {
  const id = useAtomValue(idAtom)
  const open = useSetAtom(openAtom)
  const unsaved = useAtomValue(unsavedAtom)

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
  const [values, edit] = useAtom(valuesAtom)
  const isDirty = useAtomValue(isDirtyAtom)
  const isSaving = useAtomValue(isSavingAtom)
  const isError = useAtomValue(isErrorAtom)
  const save = useSetAtom(saveAtom)
  const refetch = useSetAtom(refetchAtom)

  useEffect(() => void refetch(), [refetch])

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
