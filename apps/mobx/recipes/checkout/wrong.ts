import { charge, type Order } from '@state-lab/recipes/checkout'
import { makeAutoObservable, runInAction } from 'mobx'

export type Step = 'address' | 'delivery' | 'review'

const STEPS: Step[] = ['address', 'delivery', 'review']

class Checkout {
  step: Step = 'address'
  order: Order = { address: '', delivery: '' }
  payment: 'idle' | 'paying' | 'failed' = 'idle'
  receipt: Order | null = null
  // Wrong: this only grows, whatever happens to the entries later.
  furthest = 0

  constructor() {
    makeAutoObservable(this)
  }

  get openSteps() {
    return this.payment === 'paying' ? [] : STEPS.slice(0, this.furthest + 1)
  }

  edit(changes: Partial<Order>) {
    Object.assign(this.order, changes)
    const reached = changes.delivery ? 2 : changes.address?.trim() ? 1 : 0
    this.furthest = Math.max(this.furthest, reached)
  }

  goTo(step: Step) {
    this.step = step
    this.payment = 'idle'
  }

  async pay() {
    this.payment = 'paying'
    try {
      // Wrong: to the server, each try is a new payment.
      const receipt = await charge(this.order, crypto.randomUUID())
      runInAction(() => (this.receipt = receipt))
    } catch {
      runInAction(() => (this.payment = 'failed'))
    }
  }
}

export const checkout = new Checkout()
