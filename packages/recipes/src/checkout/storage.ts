// The part of the answer that is the same in every library. Copy it with the store.
import type { Order } from './payments.ts'

export const EMPTY_ORDER: Order = { address: '', delivery: '' }

/** Keeps what was entered until the tab closes. It never throws, so it cannot stop a payment. */
export const orderStorage = {
  getItem(purchaseId: string): Order {
    try {
      const { address, delivery } = JSON.parse(sessionStorage.getItem(purchaseId) ?? '')
      if (typeof address === 'string' && typeof delivery === 'string') return { address, delivery }
    } catch {
      // Nothing is stored, or it is damaged.
    }
    return { ...EMPTY_ORDER }
  },
  setItem(purchaseId: string, order: Order) {
    try {
      sessionStorage.setItem(purchaseId, JSON.stringify(order))
    } catch {
      // Storage is full or blocked. The entries are still on the page.
    }
  },
  removeItem: (purchaseId: string) => sessionStorage.removeItem(purchaseId),
}
