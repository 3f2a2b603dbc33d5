import { FIRST_NOTES, newNote, type Note } from '@state-lab/recipes/undo'
import { atom } from 'jotai'
import { REDO, UNDO, withHistory } from 'jotai-history'

// Only this atom has a history. The limit counts the present state too.
const committedAtom = atom(FIRST_NOTES)
const historyAtom = withHistory(committedAtom, 20 + 1)

export const selectedIdAtom = atom<number | null>(null)

// Every write to a tracked atom is a step, so typing collects here first.
const typingAtom = atom<Note | null>(null)

export const notesAtom = atom((get) => {
  const typing = get(typingAtom)
  return get(committedAtom).map((note) =>
    note.id === typing?.id ? typing : note,
  )
})

// The history records only while it is mounted, which reading this ensures.
export const stepsAtom = atom((get) => {
  const { canUndo, canRedo } = get(historyAtom)
  const typing = get(typingAtom) !== null
  return { canUndo: canUndo || typing, canRedo: canRedo && !typing }
})

const endTypingAtom = atom(null, (get, set) => {
  if (!get(typingAtom)) return
  set(committedAtom, get(notesAtom))
  set(typingAtom, null)
  // The history records when it is read. Unread, two writes would be one step.
  get(historyAtom)
})

export const setTextAtom = atom(null, (get, set, id: number, text: string) => {
  if (get(typingAtom)?.id !== id) set(endTypingAtom)
  set(typingAtom, { id, text })
})

export const addAtom = atom(null, (_get, set) => {
  set(endTypingAtom)
  set(committedAtom, (notes) => [...notes, newNote()])
})

export const removeAtom = atom(null, (_get, set, id: number) => {
  set(endTypingAtom)
  set(committedAtom, (notes) => notes.filter((note) => note.id !== id))
})

export const travelAtom = atom(
  null,
  (get, set, way: typeof UNDO | typeof REDO) => {
    // A shortcut can ask for a step that is not there.
    const { canUndo, canRedo } = get(stepsAtom)
    if (!(way === UNDO ? canUndo : canRedo)) return
    set(endTypingAtom)
    set(historyAtom, way)
  },
)
