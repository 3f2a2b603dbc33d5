import {
  getProduct,
  type Product,
  updateProduct,
} from '@state-lab/recipes/form'
import { atom } from 'jotai'

type Draft = Partial<Product>

/** The draft, less the fields that have the same value in `other`. */
const without = (draft: Draft, other: Draft = {}): Draft =>
  Object.fromEntries(
    Object.entries(draft).filter(
      ([field, value]) => value !== other[field as keyof Product],
    ),
  )

export const idAtom = atom(1)
export const isErrorAtom = atom(false)
const requestAtom = atom<AbortController>()

// Not an async atom, which would lose the record when a refetch failed.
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

// Only what the user changed. A refetch replaces the product, and not this.
const draftAtom = atom<Draft>({})
export const isDirtyAtom = atom((get) => Object.keys(get(draftAtom)).length > 0)

export const valuesAtom = atom(
  (get) => {
    const product = get(productAtom)
    return product && { ...product, ...get(draftAtom) }
  },
  (get, set, change: Draft) => {
    // A field that is typed back is untouched again, unless a save is changing it.
    const saved = get(isSavingAtom) ? {} : get(productAtom)
    set(draftAtom, (draft) => without({ ...draft, ...change }, saved))
  },
)

// These hold ids, because a save can outlast its form.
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
      // What was typed since differs from what was sent, and so stays.
      set(draftAtom, (draft) => without(draft, sent))
      // This also cancels a refetch that may be older than the save.
      void set(refetchAtom)
    }
  } catch {
    set(unsavedAtom, id)
  }
  set(savingAtom, (saving) => saving.filter((other) => other !== id))
})
