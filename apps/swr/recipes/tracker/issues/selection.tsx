import { createContext, type ReactNode, use, useReducer } from 'react'

type Selection = [ids: string[], toggle: (id: string) => void]

const SelectionContext = createContext<Selection | null>(null)

const toggled = (ids: string[], id: string) =>
  ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]

// Client state holds ids only. The issues stay in SWR's cache.
export function SelectionProvider({ children }: { children: ReactNode }) {
  const selection = useReducer(toggled, [])
  return <SelectionContext value={selection}>{children}</SelectionContext>
}

export function useSelection() {
  const selection = use(SelectionContext)
  if (!selection) throw new Error('useSelection needs a SelectionProvider.')
  return selection
}
