import {
  type CartLine,
  fetchProducts,
  type Product,
  storedCart,
  totalOf,
} from '@state-lab/shop'
import { action, autorun, makeAutoObservable, runInAction } from 'mobx'

export class Shop {
  lines: CartLine[]
  products: Product[] = []
  status: 'loading' | 'ready' | 'failed' = 'loading'

  constructor(lines: CartLine[] = []) {
    this.lines = lines
    // Fields become observable, getters cached computeds, and methods actions.
    makeAutoObservable(this)
  }

  add(id: string) {
    const line = this.lines.find((other) => other.id === id)
    if (line) line.quantity++
    else this.lines.push({ id, quantity: 1 })
  }

  setQuantity(id: string, quantity: number) {
    const line = this.lines.find((other) => other.id === id)
    if (line) line.quantity = quantity
  }

  remove(id: string) {
    this.lines = this.lines.filter((line) => line.id !== id)
  }

  get count() {
    return this.lines.reduce((sum, line) => sum + line.quantity, 0)
  }

  get total() {
    return totalOf(this.lines, this.products)
  }

  async loadProducts() {
    this.status = 'loading'
    try {
      const products = await fetchProducts()
      // An action ends at its first `await`, so what follows needs its own.
      runInAction(() => {
        this.products = products
        this.status = 'ready'
      })
    } catch {
      runInAction(() => (this.status = 'failed'))
    }
  }
}

const stored = storedCart('mobx-cart')

export const shop = new Shop(stored.read())

// Runs at once, and again whenever anything that it read changes.
autorun(() => stored.write(shop.lines))
stored.watch(action((lines) => (shop.lines = lines)))
