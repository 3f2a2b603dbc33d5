import {
  charge,
  currentPurchase,
  EMPTY_ORDER,
  type Order,
  orderStorage,
} from '@state-lab/recipes/checkout'
import { atom } from 'jotai'
import { atomWithStorage } from 'jotai/utils'

export type Step = 'address' | 'delivery' | 'review'

// The purchase's id is the idempotency key. The server made it, so it is the
// same for every try, after a reload and in another tab.
const purchase = currentPurchase()

export const stepAtom = atom<Step>('address')
export const orderAtom = atomWithStorage(purchase.id, EMPTY_ORDER, orderStorage)
export const paymentAtom = atom<'idle' | 'paying' | 'failed'>('idle')
export const receiptAtom = atom(purchase.receipt)

// Which steps are open is derived from what was entered, so emptying a field
// closes the later steps again.
export const openStepsAtom = atom((get): Step[] => {
  const { address, delivery } = get(orderAtom)
  if (get(paymentAtom) === 'paying' || get(receiptAtom)) return []
  if (!address.trim()) return ['address']
  if (!delivery) return ['address', 'delivery']
  return ['address', 'delivery', 'review']
})

export const editAtom = atom(null, (_get, set, changes: Partial<Order>) =>
  set(orderAtom, (order) => ({ ...order, ...changes })),
)

export const goToAtom = atom(null, (get, set, step: Step) => {
  if (!get(openStepsAtom).includes(step)) return
  set(stepAtom, step)
  set(paymentAtom, 'idle')
})

export const payAtom = atom(null, async (get, set) => {
  // `get` is never stale, so a second call stops here even before a render.
  if (!get(openStepsAtom).includes('review')) return
  set(paymentAtom, 'paying')
  try {
    set(receiptAtom, await charge(get(orderAtom), purchase.id))
    set(paymentAtom, 'idle')
  } catch {
    set(paymentAtom, 'failed')
  }
})
