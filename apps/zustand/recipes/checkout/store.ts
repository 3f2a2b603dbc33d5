import {
  charge,
  currentPurchase,
  type Order,
  orderStorage,
} from '@state-lab/recipes/checkout'
import { create } from 'zustand'

export type Step = 'address' | 'delivery' | 'review'

// The purchase's id is the idempotency key. The server made it, so it is the
// same for every try, after a reload and in another tab.
const purchase = currentPurchase()

type Checkout = {
  step: Step
  order: Order
  payment: 'idle' | 'paying' | 'failed'
  receipt: Order | undefined
  edit: (changes: Partial<Order>) => void
  goTo: (step: Step) => void
  pay: () => Promise<void>
}

// Which steps are open is derived from what was entered, so emptying a field
// closes the later steps again.
export function selectOpenSteps({ order, payment, receipt }: Checkout): Step[] {
  if (payment === 'paying' || receipt) return []
  if (!order.address.trim()) return ['address']
  if (!order.delivery) return ['address', 'delivery']
  return ['address', 'delivery', 'review']
}

export const useCheckout = create<Checkout>()((set, get) => ({
  step: 'address',
  order: orderStorage.getItem(purchase.id),
  payment: 'idle',
  receipt: purchase.receipt,
  edit: (changes) => set(({ order }) => ({ order: { ...order, ...changes } })),
  goTo(step) {
    if (selectOpenSteps(get()).includes(step)) set({ step, payment: 'idle' })
  },
  async pay() {
    // `get` is never stale, so a second call stops here even before a render.
    if (!selectOpenSteps(get()).includes('review')) return
    set({ payment: 'paying' })
    try {
      const receipt = await charge(get().order, purchase.id)
      set({ receipt, payment: 'idle' })
    } catch {
      set({ payment: 'failed' })
    }
  },
}))

useCheckout.subscribe(({ order }) => orderStorage.setItem(purchase.id, order))
