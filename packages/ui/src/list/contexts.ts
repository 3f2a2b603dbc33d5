import { createContext } from 'react'

// The list speaks to its items through context, so an app's row component passes nothing along.

export const DetailedContext = createContext(false)

/** Keeps a row mounted while it has a draft, until the returned function is called. */
export const HoldRowContext = createContext<(id: string) => () => void>(() => () => {})

/** A row's place in a windowed list. */
export type Slot = {
  index: number
  count: number
  top: number
  measure: (element: HTMLElement | null) => void
}

export const SlotContext = createContext<Slot | undefined>(undefined)
