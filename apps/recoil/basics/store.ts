import {
  type CartLine,
  fetchProducts,
  storedCart,
  totalOf,
} from '@state-lab/shop'
import { atom, noWait, selector, useSetRecoilState } from 'recoil'

const stored = storedCart('recoil-cart')

export const linesState = atom<CartLine[]>({
  key: 'lines',
  default: [],
  // An effect runs when the atom is first used. This one keeps it in storage.
  effects: [
    ({ setSelf, onSet }) => {
      setSelf(stored.read())
      onSet(stored.write)
      return stored.watch(setSelf)
    },
  ],
})

// The state lives in a RecoilRoot, so actions come from a hook.
export function useCartActions() {
  const setLines = useSetRecoilState(linesState)
  return {
    add: (id: string) =>
      setLines((lines) =>
        lines.some((line) => line.id === id)
          ? lines.map((line) =>
              line.id === id ? { id, quantity: line.quantity + 1 } : line,
            )
          : [...lines, { id, quantity: 1 }],
      ),
    setQuantity: (id: string, quantity: number) =>
      setLines((lines) =>
        lines.map((line) => (line.id === id ? { ...line, quantity } : line)),
      ),
    remove: (id: string) =>
      setLines((lines) => lines.filter((line) => line.id !== id)),
  }
}

// A selector follows whatever it gets.
export const countState = selector({
  key: 'count',
  get: ({ get }) =>
    get(linesState).reduce((sum, line) => sum + line.quantity, 0),
})

// An async selector loads when it is first read.
export const productsQuery = selector({
  key: 'productsQuery',
  get: fetchProducts,
})

// `noWait` gives a loadable, where reading the query itself would suspend.
export const productsState = selector({
  key: 'products',
  get: ({ get }) => get(noWait(productsQuery)).valueMaybe() ?? [],
})

export const totalState = selector({
  key: 'total',
  get: ({ get }) => totalOf(get(linesState), get(productsState)),
})
