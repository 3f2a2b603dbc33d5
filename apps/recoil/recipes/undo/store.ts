import { FIRST_NOTES, newNote, type Note } from '@state-lab/recipes/undo'
import { atom, useSetRecoilState } from 'recoil'

const LIMIT = 20

type History = {
  past: Note[][]
  notes: Note[]
  future: Note[][]
  /**
   * The note that is being typed in. More typing there joins the same undo
   * step.
   */
  typingIn?: number | undefined
}

// Recoil's snapshots can go back in time too, but they take every atom with
// them, the selection included. So the history is an atom like any other.
export const historyState = atom<History>({
  key: 'history',
  default: { past: [], notes: FIRST_NOTES, future: [] },
})

export const selectedIdState = atom<number | null>({
  key: 'selectedId',
  default: null,
})

export function useNoteActions() {
  const setHistory = useSetRecoilState(historyState)

  const edit = (change: (notes: Note[]) => Note[], typingIn?: number) =>
    setHistory((history) => {
      const { past, notes } = history
      const joins = typingIn !== undefined && typingIn === history.typingIn
      return {
        past: joins ? past : [...past, notes].slice(-LIMIT),
        notes: change(notes),
        future: [],
        typingIn,
      }
    })

  return {
    add: () => {
      const note = newNote()
      edit((notes) => [...notes, note])
    },
    remove: (id: number) =>
      edit((notes) => notes.filter((note) => note.id !== id)),
    setText: (id: number, text: string) =>
      edit(
        (notes) =>
          notes.map((note) => (note.id === id ? { ...note, text } : note)),
        id,
      ),
    undo: () =>
      setHistory((history) => {
        const { past, notes, future } = history
        const previous = past.at(-1)
        if (!previous) return history
        return {
          past: past.slice(0, -1),
          notes: previous,
          future: [notes, ...future],
        }
      }),
    redo: () =>
      setHistory((history) => {
        const { past, notes, future } = history
        const [next, ...later] = future
        if (!next) return history
        return { past: [...past, notes], notes: next, future: later }
      }),
  }
}
