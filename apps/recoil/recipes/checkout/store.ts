import {
  charge,
  currentPurchase,
  type Order,
  orderStorage,
} from '@state-lab/recipes/checkout'
import { atom, selector, useRecoilCallback } from 'recoil'

export type Step = 'address' | 'delivery' | 'review'

// The purchase's id is the idempotency key. The server made it, so it is the
// same for every try, after a reload and in another tab.
const purchase = currentPurchase()

export const stepState = atom<Step>({ key: 'step', default: 'address' })
export const orderState = atom<Order>({
  key: 'order',
  effects: [
    ({ setSelf, onSet }) => {
      setSelf(orderStorage.getItem(purchase.id))
      onSet((order) => orderStorage.setItem(purchase.id, order))
    },
  ],
})
export const paymentState = atom<'idle' | 'paying' | 'failed'>({
  key: 'payment',
  default: 'idle',
})
export const receiptState = atom({ key: 'receipt', default: purchase.receipt })

// Which steps are open is derived from what was entered, so emptying a field
// closes the later steps again.
export const openStepsState = selector<Step[]>({
  key: 'openSteps',
  get({ get }) {
    const { address, delivery } = get(orderState)
    if (get(paymentState) === 'paying' || get(receiptState)) return []
    if (!address.trim()) return ['address']
    if (!delivery) return ['address', 'delivery']
    return ['address', 'delivery', 'review']
  },
})

export function useCheckoutActions() {
  const edit = useRecoilCallback(
    ({ set }) =>
      (changes: Partial<Order>) =>
        set(orderState, (order) => ({ ...order, ...changes })),
  )

  const goTo = useRecoilCallback(({ snapshot, set }) => (step: Step) => {
    if (!snapshot.getLoadable(openStepsState).getValue().includes(step)) return
    set(stepState, step)
    set(paymentState, 'idle')
  })

  const pay = useRecoilCallback(({ snapshot, set }) => async () => {
    if (!snapshot.getLoadable(openStepsState).getValue().includes('review'))
      return
    const order = snapshot.getLoadable(orderState).getValue()
    set(paymentState, 'paying')
    try {
      set(receiptState, await charge(order, purchase.id))
      set(paymentState, 'idle')
    } catch {
      set(paymentState, 'failed')
    }
  })

  return { edit, goTo, pay }
}
