import {
  getProduct,
  type Product,
  updateProduct,
} from '@state-lab/recipes/form'
import { create } from 'zustand'

type Draft = Partial<Product>

/** The draft, less the fields that have the same value in `other`. */
const without = (draft: Draft, other: Draft = {}): Draft =>
  Object.fromEntries(
    Object.entries(draft).filter(
      ([field, value]) => value !== other[field as keyof Product],
    ),
  )

type State = {
  id: number
  product: Product | undefined
  // Only what the user changed. A refetch replaces the product, and not this.
  draft: Draft
  isError: boolean
  // These hold ids, because a save can outlast its form.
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

// A field that is typed back is untouched again, unless a save is changing it.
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
      // What was typed since differs from what was sent, and so stays.
      set(({ draft }) => ({ product, draft: without(draft, sent) }))
      // This also cancels a refetch that may be older than the save.
      void refetch()
    }
  } catch {
    set({ unsaved: id })
  }
  set(({ saving }) => ({ saving: saving.filter((other) => other !== id) }))
}
