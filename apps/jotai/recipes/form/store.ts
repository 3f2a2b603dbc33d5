import {
  getProduct,
  type Product,
  updateProduct,
} from '@state-lab/recipes/form'
import { atom } from 'jotai'

type Draft = Partial<Product>

/** Returns the draft without the fields that have the same value in `other`. */
const without = (draft: Draft, other: Draft = {}): Draft =>
  Object.fromEntries(
    Object.entries(draft).filter(
      ([field, value]) => value !== other[field as keyof Product],
    ),
  )

export const idAtom = atom(1)
export const isErrorAtom = atom(false)
const requestAtom = atom<AbortController>()

// This is a plain atom. An async one would lose the record when a refetch
// failed.
const productAtom = atom<Product>()

export const refetchAtom = atom(null, async (get, set) => {
  get(requestAtom)?.abort()
  const request = new AbortController()
  set(requestAtom, request)
  set(isErrorAtom, false)
  try {
    const product = await getProduct(get(idAtom), request.signal)
    if (!request.signal.aborted) set(productAtom, product)
  } catch {
    if (!request.signal.aborted) set(isErrorAtom, true)
  }
})

export const openAtom = atom(null, (get, set, id: number) => {
  if (id === get(idAtom)) return
  set(idAtom, id)
  set(productAtom, undefined)
  set(draftAtom, {})
  void set(refetchAtom)
})

// The draft holds only what the user changed. A refetch replaces the product,
// and never the draft.
const draftAtom = atom<Draft>({})
export const isDirtyAtom = atom((get) => Object.keys(get(draftAtom)).length > 0)

export const valuesAtom = atom(
  (get) => {
    const product = get(productAtom)
    return product && { ...product, ...get(draftAtom) }
  },
  (get, set, change: Draft) => {
    // A field that is changed back to the server's value leaves the draft,
    // unless a pending save is changing that value.
    const saved = get(isSavingAtom) ? {} : get(productAtom)
    set(draftAtom, (draft) => without({ ...draft, ...change }, saved))
  },
)

// These hold the product's id, because a save can end after its form has
// closed.
const savingAtom = atom<number[]>([])
export const unsavedAtom = atom<number | null>(null)
export const isSavingAtom = atom((get) => get(savingAtom).includes(get(idAtom)))

export const saveAtom = atom(null, async (get, set) => {
  const id = get(idAtom)
  const sent = get(draftAtom)
  set(savingAtom, (saving) => [...saving, id])
  set(unsavedAtom, null)
  try {
    const product = await updateProduct(id, sent)
    if (id === get(idAtom)) {
      set(productAtom, product)
      // Only the values that were sent leave the draft, so text typed during
      // the save stays.
      set(draftAtom, (draft) => without(draft, sent))
      // This also cancels a refetch that may be older than the save.
      void set(refetchAtom)
    }
  } catch {
    set(unsavedAtom, id)
  }
  set(savingAtom, (saving) => saving.filter((other) => other !== id))
})
