import { createRequiredContext, useHydrated } from '@state-lab/ui'
import { type Atom, type createStore, useAtomValueRawSync } from 'jotai'

/** A store with the values that the server rendered. Nothing subscribes to it, so it keeps them. */
const [ServedContext, useServedStore] =
  createRequiredContext<ReturnType<typeof createStore>>('Served')

export { ServedContext }

/**
 * For an atom that changes in the browser. A streamed page can hydrate after
 * that, and must match its HTML before it shows the current value.
 */
export function useHydratedValue<Value>(anAtom: Atom<Value>) {
  const served = useServedStore()
  // `useAtomValue` would render the server's value once more after hydration.
  const value = useAtomValueRawSync(anAtom)
  return useHydrated() ? value : served.get(anAtom)
}
