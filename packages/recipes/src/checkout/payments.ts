import { request } from '../network.ts'

export const DELIVERIES = ['Standard', 'Express']

/** A field is empty until it has been filled in. */
export type Order = { address: string; delivery: string }

type Server = { purchaseId: number; charges: [key: string, order: Order][] }

// A server outlasts a reload, so this one keeps its records in storage. Several of these pages can
// share one host.
const KEY = `payments:${location.pathname}`

function read(): Server {
  try {
    return JSON.parse(localStorage.getItem(KEY) ?? 'null') ?? { purchaseId: 1, charges: [] }
  } catch (cause) {
    document.body.textContent = `This page could not read "${KEY}" from localStorage.`
    throw cause
  }
}

const write = (server: Server) => localStorage.setItem(KEY, JSON.stringify(server))

const paidFor = (key: string) => new Map(read().charges).get(key)

export const chargeCount = () => read().charges.length

/**
 * What the server sends with the page: the id that it gave this purchase when the checkout began,
 * and the receipt if it has been paid for. Every reload and every tab gets the same id.
 */
export function currentPurchase(): { id: string; receipt: Order | undefined } {
  const id = `purchase:${location.pathname}:${read().purchaseId}`
  return { id, receipt: paidFor(id) }
}

export const startPurchase = () => write({ purchaseId: read().purchaseId + 1, charges: [] })

/** Charges once for each key, and returns the order that was paid for. */
export function charge(order: Order, key: string): Promise<Order> {
  return request('charge', () => {
    const server = read()
    const paid = paidFor(key)
    if (!paid) write({ ...server, charges: [...server.charges, [key, order]] })
    return paid ?? { ...order }
  })
}
