import {
  getProduct,
  type Product,
  updateProduct,
} from '@state-lab/recipes/form'
import { useState } from 'react'
import useSWR from 'swr'
import useSWRMutation from 'swr/mutation'

type Draft = Partial<Product>

/** The draft, less the fields that have the same value in `other`. */
const without = (draft: Draft, other: Draft = {}): Draft =>
  Object.fromEntries(
    Object.entries(draft).filter(
      ([field, value]) => value !== other[field as keyof Product],
    ),
  )

export function useProductForm(id: number) {
  const key = ['product', id]
  const { data, error, mutate } = useSWR(key, () => getProduct(id))

  // With the same key, SWR discards a read that overlaps the save, and reads
  // again after it.
  const { trigger, isMutating: isSaving } = useSWRMutation(
    key,
    (_key, { arg }: { arg: Draft }) => updateProduct(id, arg),
    { populateCache: true },
  )

  // Only what the user changed. The rest is the cache's, and so follows it.
  const [draft, setDraft] = useState<Draft>({})

  // A field that is typed back is untouched again, unless a save is changing it.
  const edit = (change: Draft) =>
    setDraft((now) => without({ ...now, ...change }, isSaving ? {} : data))

  async function save() {
    await trigger(draft)
    // What was typed since differs from what was sent, and so stays.
    setDraft((now) => without(now, draft))
  }

  const values = data && { ...data, ...draft }
  const isDirty = Object.keys(draft).length > 0
  return {
    values,
    isDirty,
    isSaving,
    isError: Boolean(error),
    edit,
    save,
    refetch: () => mutate(),
  }
}
