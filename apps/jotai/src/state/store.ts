import { connectApi } from '@state-lab/api'
import type { createStore } from 'jotai'
import { atomWithLazy } from 'jotai/utils'

/** Atoms are only definitions. Their values live in a store, and each test makes its own. */
export type Store = ReturnType<typeof createStore>

/** An atom, so that a test can give its store another backend. */
export const apiAtom = atomWithLazy(connectApi)
