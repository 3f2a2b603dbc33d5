import {
  getProduct,
  type Product,
  updateProduct,
} from '@state-lab/recipes/form'
import { useMutation, useQuery } from '@tanstack/react-query'
import { useState } from 'react'

type Draft = Partial<Product>

/** Returns the draft without the fields that have the same value in `other`. */
const without = (draft: Draft, other: Draft = {}): Draft =>
  Object.fromEntries(
    Object.entries(draft).filter(
      ([field, value]) => value !== other[field as keyof Product],
    ),
  )

export function useProductForm(id: number) {
  const queryKey = ['product', id]
  const { data, isError, refetch } = useQuery({
    queryKey,
    queryFn: ({ signal }) => getProduct(id, signal),
    // By default a failure shows only after three more tries.
    retry: false,
  })

  const { mutateAsync, isPending: isSaving } = useMutation({
    mutationFn: (changes: Draft) => updateProduct(id, changes),
    onSuccess(saved, _changes, _result, { client }) {
      client.setQueryData(queryKey, saved)
      // This also cancels a refetch that may be older than the save.
      void client.invalidateQueries({ queryKey })
    },
  })

  // The draft holds only what the user changed. The other fields come from the
  // cache, so they follow a refetch.
  const [draft, setDraft] = useState<Draft>({})

  // A field that is changed back to the server's value leaves the draft, unless
  // a pending save is changing that value.
  const edit = (change: Draft) =>
    setDraft((now) => without({ ...now, ...change }, isSaving ? {} : data))

  async function save() {
    await mutateAsync(draft)
    // Only the values that were sent leave the draft, so text typed during the
    // save stays.
    setDraft((now) => without(now, draft))
  }

  const values = data && { ...data, ...draft }
  const isDirty = Object.keys(draft).length > 0
  return { values, isDirty, isSaving, isError, edit, save, refetch }
}
