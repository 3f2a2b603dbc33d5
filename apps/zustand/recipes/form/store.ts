import {
  getProduct,
  type Product,
  updateProduct,
} from '@state-lab/recipes/form'
import { create } from 'zustand'

type Draft = Partial<Product>

/** Returns the draft without the fields that have the same value in `other`. */
const without = (draft: Draft, other: Draft = {}): Draft =>
  Object.fromEntries(
    Object.entries(draft).filter(
      ([field, value]) => value !== other[field as keyof Product],
    ),
  )

type State = {
  id: number
  product: Product | undefined
  // The draft holds only what the user changed. A refetch replaces the product,
  // and never the draft.
  draft: Draft
  isError: boolean
  // These hold the product's id, because a save can end after its form has
  // closed.
  saving: number[]
  unsaved: number | null
}

export const useProduct = create<State>()(() => ({
  id: 1,
  product: undefined,
  draft: {},
  isError: false,
  saving: [],
  unsaved: null,
}))

const { getState: get, setState: set } = useProduct

let request: AbortController | undefined

export async function refetch() {
  request?.abort()
  const { signal } = (request = new AbortController())
  set({ isError: false })
  try {
    const product = await getProduct(get().id, signal)
    if (!signal.aborted) set({ product })
  } catch {
    if (!signal.aborted) set({ isError: true })
  }
}

export function open(id: number) {
  if (id === get().id) return
  set({ id, product: undefined, draft: {} })
  void refetch()
}

// A field that is changed back to the server's value leaves the draft, unless a
// pending save is changing that value.
export const edit = (change: Draft) =>
  set(({ id, product, draft, saving }) => ({
    draft: without({ ...draft, ...change }, saving.includes(id) ? {} : product),
  }))

export async function save() {
  const { id, draft: sent } = get()
  set(({ saving }) => ({ saving: [...saving, id], unsaved: null }))
  try {
    const product = await updateProduct(id, sent)
    if (id === get().id) {
      // Only the values that were sent leave the draft, so text typed during
      // the save stays.
      set(({ draft }) => ({ product, draft: without(draft, sent) }))
      // This also cancels a refetch that may be older than the save.
      void refetch()
    }
  } catch {
    set({ unsaved: id })
  }
  set(({ saving }) => ({ saving: saving.filter((other) => other !== id) }))
}
