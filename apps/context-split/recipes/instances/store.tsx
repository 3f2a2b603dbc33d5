import { type Metal, priceOf, watchPrice } from '@state-lab/recipes/instances'
import {
  createContext,
  type Dispatch,
  type ReactNode,
  use,
  useEffect,
  useReducer,
} from 'react'

export type TicketProps = { metal: Metal; initialQuantity: number }

type Ticket = { metal: Metal; quantity: number; price: number }
type Action = { type: 'added' } | { type: 'priced'; price: number }

function ticketReducer(ticket: Ticket, action: Action): Ticket {
  switch (action.type) {
    case 'added':
      return { ...ticket, quantity: ticket.quantity + 1 }
    case 'priced':
      return { ...ticket, price: action.price }
  }
}

const TicketContext = createContext<Ticket | null>(null)
const DispatchContext = createContext<Dispatch<Action> | null>(null)

export const useDispatch = () => use(DispatchContext) ?? missing()

// This is derived during render, so a new object each time does no harm.
export function useSummary() {
  const { quantity, price } = use(TicketContext) ?? missing()
  return { quantity, total: quantity * price }
}

function missing(): never {
  throw new Error('This component needs a <TicketProvider> above it.')
}

export function TicketProvider({
  children,
  ...props
}: TicketProps & { children: ReactNode }) {
  // Each copy of the component has its own React state, which reads these props
  // only once.
  const [ticket, dispatch] = useReducer(
    ticketReducer,
    props,
    ({ metal, initialQuantity }) => ({
      metal,
      quantity: initialQuantity,
      price: priceOf(metal),
    }),
  )

  useEffect(
    () =>
      watchPrice(ticket.metal, (price) => dispatch({ type: 'priced', price })),
    [ticket.metal],
  )

  return (
    <DispatchContext value={dispatch}>
      <TicketContext value={ticket}>{children}</TicketContext>
    </DispatchContext>
  )
}
