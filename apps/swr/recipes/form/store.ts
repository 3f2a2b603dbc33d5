import {
  getProduct,
  type Product,
  updateProduct,
} from '@state-lab/recipes/form'
import { useState } from 'react'
import useSWR from 'swr'
import useSWRMutation from 'swr/mutation'

type Draft = Partial<Product>

/** Returns the draft without the fields that have the same value in `other`. */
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

  // The draft holds only what the user changed. The other fields come from the
  // cache, so they follow a refetch.
  const [draft, setDraft] = useState<Draft>({})

  // A field that is changed back to the server's value leaves the draft, unless
  // a pending save is changing that value.
  const edit = (change: Draft) =>
    setDraft((now) => without({ ...now, ...change }, isSaving ? {} : data))

  async function save() {
    await trigger(draft)
    // Only the values that were sent leave the draft, so text typed during the
    // save stays.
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
