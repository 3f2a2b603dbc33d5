import {
  charge,
  currentPurchase,
  type Order,
  orderStorage,
} from '@state-lab/recipes/checkout'
import {
  createContext,
  type Dispatch,
  type ReactNode,
  use,
  useEffect,
  useReducer,
} from 'react'

export type Step = 'address' | 'delivery' | 'review'

// The purchase's id is the idempotency key. The server made it, so it is the
// same for every try, after a reload and in another tab.
const purchase = currentPurchase()

type Checkout = {
  step: Step
  order: Order
  payment: 'idle' | 'paying' | 'failed'
  receipt: Order | undefined
}

type Action =
  | { type: 'edited'; changes: Partial<Order> }
  | { type: 'moved'; step: Step }
  | { type: 'paying' | 'failed' }
  | { type: 'paid'; receipt: Order }

// Which steps are open is derived from what was entered, so emptying a field
// closes the later steps again.
export function openStepsOf({ order, payment, receipt }: Checkout): Step[] {
  if (payment === 'paying' || receipt) return []
  if (!order.address.trim()) return ['address']
  if (!order.delivery) return ['address', 'delivery']
  return ['address', 'delivery', 'review']
}

function reducer(checkout: Checkout, action: Action): Checkout {
  switch (action.type) {
    case 'edited':
      return { ...checkout, order: { ...checkout.order, ...action.changes } }
    case 'moved':
      if (!openStepsOf(checkout).includes(action.step)) return checkout
      return { ...checkout, step: action.step, payment: 'idle' }
    case 'paying':
    case 'failed':
      return { ...checkout, payment: action.type }
    case 'paid':
      return { ...checkout, payment: 'idle', receipt: action.receipt }
  }
}

const CheckoutContext = createContext<Checkout | null>(null)
const DispatchContext = createContext<Dispatch<Action> | null>(null)

export const useCheckout = () => use(CheckoutContext) ?? missing()
export const useDispatch = () => use(DispatchContext) ?? missing()

function missing(): never {
  throw new Error('This component needs a <CheckoutProvider> above it.')
}

export function CheckoutProvider({ children }: { children: ReactNode }) {
  const [checkout, dispatch] = useReducer(reducer, null, (): Checkout => ({
    step: 'address',
    order: orderStorage.getItem(purchase.id),
    payment: 'idle',
    receipt: purchase.receipt,
  }))
  const { order } = checkout
  useEffect(() => orderStorage.setItem(purchase.id, order), [order])
  return (
    <DispatchContext value={dispatch}>
      <CheckoutContext value={checkout}>{children}</CheckoutContext>
    </DispatchContext>
  )
}

// The payment is sent from the click's handler, and not from an effect.
export async function pay(checkout: Checkout, dispatch: Dispatch<Action>) {
  if (!openStepsOf(checkout).includes('review')) return
  dispatch({ type: 'paying' })
  try {
    const receipt = await charge(checkout.order, purchase.id)
    dispatch({ type: 'paid', receipt })
  } catch {
    dispatch({ type: 'failed' })
  }
}
