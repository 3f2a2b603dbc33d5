import {
  getProduct,
  type Product,
  updateProduct,
} from '@state-lab/recipes/form'
import { useEffect, useState } from 'react'
import useSWR from 'swr'
import useSWRMutation from 'swr/mutation'

type Draft = Partial<Product>

export function useProductForm(id: number) {
  const key = ['product', id]
  const { data, error, mutate } = useSWR(key, () => getProduct(id))
  const { trigger, isMutating: isSaving } = useSWRMutation(
    key,
    (_key, { arg }: { arg: Draft }) => updateProduct(id, arg),
    { populateCache: true },
  )

  // Wrong: the copy cannot tell what was typed, so each new reply replaces it.
  const [values, setValues] = useState(data)
  // oxlint-disable-next-line react/set-state-in-effect
  useEffect(() => setValues(data), [data])

  return {
    values,
    isDirty: JSON.stringify(values) !== JSON.stringify(data),
    isSaving,
    isError: Boolean(error),
    edit: (change: Draft) => setValues((now) => now && { ...now, ...change }),
    // Wrong: untouched fields go too, over whatever someone else has saved.
    save: () => trigger({ ...values }),
    refetch: () => mutate(),
  }
}
