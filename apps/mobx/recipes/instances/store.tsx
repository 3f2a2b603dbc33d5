import { type Metal, priceOf, watchPrice } from '@state-lab/recipes/instances'
import { action, makeAutoObservable } from 'mobx'
import { createContext, type ReactNode, use, useEffect, useState } from 'react'

export type TicketProps = { metal: Metal; initialQuantity: number }

class TicketStore {
  readonly metal: Metal
  quantity: number
  price: number

  // The constructor must not subscribe to anything, because StrictMode makes
  // two stores and keeps only one.
  constructor({ metal, initialQuantity }: TicketProps) {
    this.metal = metal
    this.quantity = initialQuantity
    this.price = priceOf(metal)
    makeAutoObservable(this)
  }

  // A computed keeps its object until something that it read changes.
  get summary() {
    return { quantity: this.quantity, total: this.quantity * this.price }
  }

  add() {
    this.quantity++
  }

  watch() {
    return watchPrice(
      this.metal,
      action((price) => (this.price = price)),
    )
  }
}

const TicketContext = createContext<TicketStore | null>(null)

export function TicketProvider({
  children,
  ...props
}: TicketProps & { children: ReactNode }) {
  const [ticket] = useState(() => new TicketStore(props))
  useEffect(() => ticket.watch(), [ticket])
  return <TicketContext value={ticket}>{children}</TicketContext>
}

export function useTicket() {
  const ticket = use(TicketContext)
  if (!ticket)
    throw new Error('This component needs a <TicketProvider> above it.')
  return ticket
}
