import {
  charge,
  currentPurchase,
  type Order,
  orderStorage,
} from '@state-lab/recipes/checkout'
import { makeAutoObservable, runInAction } from 'mobx'

export type Step = 'address' | 'delivery' | 'review'

// The purchase's id is the idempotency key. The server made it, so it is the
// same for every try, after a reload and in another tab.
const purchase = currentPurchase()

class Checkout {
  step: Step = 'address'
  order = orderStorage.getItem(purchase.id)
  payment: 'idle' | 'paying' | 'failed' = 'idle'
  receipt = purchase.receipt

  constructor() {
    makeAutoObservable(this)
  }

  // Which steps are open is derived from what was entered, so emptying a field
  // closes the later steps again.
  get openSteps(): Step[] {
    if (this.payment === 'paying' || this.receipt) return []
    if (!this.order.address.trim()) return ['address']
    if (!this.order.delivery) return ['address', 'delivery']
    return ['address', 'delivery', 'review']
  }

  edit(changes: Partial<Order>) {
    Object.assign(this.order, changes)
    orderStorage.setItem(purchase.id, this.order)
  }

  goTo(step: Step) {
    if (!this.openSteps.includes(step)) return
    this.step = step
    this.payment = 'idle'
  }

  async pay() {
    // A computed is never stale, so a second call stops here before any render.
    if (!this.openSteps.includes('review')) return
    this.payment = 'paying'
    try {
      const receipt = await charge(this.order, purchase.id)
      runInAction(() => {
        this.receipt = receipt
        this.payment = 'idle'
      })
    } catch {
      runInAction(() => (this.payment = 'failed'))
    }
  }
}

export const checkout = new Checkout()
