'use client'

import { type Atom, createStore, Provider, useAtomValue } from 'jotai'
import {
  type ReactNode,
  useLayoutEffect,
  useState,
  useSyncExternalStore,
} from 'react'
import { linesAtom } from './store.ts'

export function CartProvider({ children }: { children: ReactNode }) {
  const [store] = useState(createStore)
  // Mounts the atom, which reads storage. Otherwise a page that only adds would
  // add to an empty cart, and store that.
  useLayoutEffect(() => store.sub(linesAtom, () => {}), [store])
  return <Provider store={store}>{children}</Provider>
}

const subscribeToNothing = () => () => {}

/**
 * A streamed page can hydrate after the provider has read storage. It must
 * still render what the server did, before it shows the atom's value.
 */
export function useStoredValue<Value>(anAtom: Atom<Value>, onServer: Value) {
  const value = useAtomValue(anAtom)
  const hydrated = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  )
  return hydrated ? value : onServer
}
