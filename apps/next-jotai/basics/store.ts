import { type CartLine, cartStorage } from '@state-lab/shop'
import { atom } from 'jotai'
import { atomWithStorage, createJSONStorage } from 'jotai/utils'

// Atoms hold no values. Those are in the Provider, which each request makes.

// Storage is read when the atom is mounted, so never on the server.
export const linesAtom = atomWithStorage<CartLine[]>(
  'next-jotai-cart',
  [],
  createJSONStorage(() => cartStorage),
)

// An action is an atom with no value, only a function to write with.
export const addAtom = atom(null, (get, set, id: string) => {
  const line = get(linesAtom).find((line) => line.id === id)
  if (line) set(setQuantityAtom, id, line.quantity + 1)
  else set(linesAtom, (lines) => [...lines, { id, quantity: 1 }])
})

export const setQuantityAtom = atom(
  null,
  (_get, set, id: string, quantity: number) =>
    set(linesAtom, (lines) =>
      lines.map((line) => (line.id === id ? { ...line, quantity } : line)),
    ),
)

export const removeAtom = atom(null, (_get, set, id: string) =>
  set(linesAtom, (lines) => lines.filter((line) => line.id !== id)),
)

// A derived atom follows whatever it gets.
export const countAtom = atom((get) =>
  get(linesAtom).reduce((sum, line) => sum + line.quantity, 0),
)
