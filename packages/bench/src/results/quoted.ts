// Figures that circulate in comparison articles. None comes with a method that can be rerun.

/** Kilobytes gzipped. `only` leaves out helper packages that our app adds by choice. */
export const QUOTED_SIZES = [
  { name: 'Zustand', app: 'zustand', only: 'zustand', figures: [1, 1.1, 1.2, 2, 3, 8] },
  { name: 'Jotai', app: 'jotai', only: 'jotai', figures: [2.4, 3.5, 4, 15] },
  { name: 'Redux Toolkit', app: 'redux-toolkit', figures: [5, 11, 14, 45] },
  { name: 'Valtio', app: 'valtio', figures: [12] },
]

/** Milliseconds for a first render of 1,000 todos and for one update, with local state. */
export const QUOTED_LOCAL = { load: 12, toggle: 3 }

/** The same two times for each library, and its heap as a multiple of local state's. */
export const QUOTED_COSTS = [
  { name: 'Context', app: 'context', load: 45, toggle: 15, heap: 1.33 },
  { name: 'Redux Toolkit', app: 'redux-toolkit', load: 18, toggle: 2, heap: 1.52 },
  { name: 'Zustand', app: 'zustand', load: 14, toggle: 2, heap: 1.1 },
  { name: 'Jotai', app: 'jotai', load: 16, toggle: 1, heap: 1.14 },
  { name: 'Valtio', app: 'valtio', load: 19, toggle: 4, heap: 1.29 },
]
