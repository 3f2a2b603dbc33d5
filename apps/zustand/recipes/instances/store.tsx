import { type Metal, priceOf, watchPrice } from '@state-lab/recipes/instances'
import { createContext, type ReactNode, use, useEffect, useState } from 'react'
import { createStore, type StoreApi, useStore } from 'zustand'
import { useShallow } from 'zustand/react/shallow'

export type TicketProps = { metal: Metal; initialQuantity: number }

type Ticket = {
  quantity: number
  price: number
  add: () => void
  watch: () => () => void
}

// `createStore` makes a store with no hook. It must start nothing, because
// StrictMode calls this twice and keeps only one of the results.
const createTicketStore = ({ metal, initialQuantity }: TicketProps) =>
  createStore<Ticket>()((set) => ({
    quantity: initialQuantity,
    price: priceOf(metal),
    add: () => set(({ quantity }) => ({ quantity: quantity + 1 })),
    watch: () => watchPrice(metal, (price) => set({ price })),
  }))

// The context holds the store and not its state, so its value never changes.
const TicketContext = createContext<StoreApi<Ticket> | null>(null)

export function TicketProvider({
  children,
  ...props
}: TicketProps & { children: ReactNode }) {
  const [store] = useState(() => createTicketStore(props))
  useEffect(() => store.getState().watch(), [store])
  return <TicketContext value={store}>{children}</TicketContext>
}

export function useTicket<Value>(selector: (ticket: Ticket) => Value) {
  const store = use(TicketContext)
  if (!store)
    throw new Error('This component needs a <TicketProvider> above it.')
  return useStore(store, selector)
}

// Without `useShallow`, each new object would count as a change, and React
// would throw "Maximum update depth exceeded".
export const useSummary = () =>
  useTicket(
    useShallow(({ quantity, price }) => ({
      quantity,
      total: quantity * price,
    })),
  )
