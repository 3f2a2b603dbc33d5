import { create } from 'zustand'

type Selection = { ids: string[]; toggle: (id: string) => void }

// Client state holds ids only. The issues stay in the query cache.
export const useSelection = create<Selection>()((set) => ({
  ids: [],
  toggle: (id) =>
    set(({ ids }) => ({
      ids: ids.includes(id)
        ? ids.filter((other) => other !== id)
        : [...ids, id],
    })),
}))
