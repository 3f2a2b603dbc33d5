import { FIRST_NOTES, newNote, type Note } from '@state-lab/recipes/undo'
import { temporal } from 'zundo'
import { create, useStore } from 'zustand'

type Notes = {
  notes: Note[]
  selectedId: number | null
  /**
   * The note that is being typed in. More typing there joins the same undo
   * step.
   */
  typingIn: number | null
  select: (id: number) => void
  add: () => void
  remove: (id: number) => void
  setText: (id: number, text: string) => void
}

export const useNotes = create<Notes>()(
  temporal(
    (set, get) => ({
      notes: FIRST_NOTES,
      selectedId: null,
      typingIn: null,
      select: (selectedId) => set({ selectedId }),
      add: () =>
        set(({ notes }) => ({ notes: [...notes, newNote()], typingIn: null })),
      remove: (id) =>
        set(({ notes }) => ({
          notes: notes.filter((note) => note.id !== id),
          typingIn: null,
        })),
      setText(id, text) {
        const history = useNotes.temporal.getState()
        // Only the first keystroke is recorded.
        if (get().typingIn === id) history.pause()
        set(({ notes }) => ({
          notes: notes.map((note) =>
            note.id === id ? { ...note, text } : note,
          ),
          typingIn: id,
        }))
        history.resume()
      },
    }),
    {
      limit: 20,
      // What an undo puts back: the notes, and an end to the run of typing.
      partialize: ({ notes }) => ({ notes, typingIn: null }),
      // Without this, a change of selection would still add a step.
      equality: (before, after) => before.notes === after.notes,
    },
  ),
)

// The history is a second store. `getState` alone would not cause a render.
export const useHistory = () => useStore(useNotes.temporal)
