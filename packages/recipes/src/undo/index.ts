export { useUndoShortcuts } from './shortcuts.ts'

export type Note = { id: number; text: string }

/** A mock of a document that you have loaded. */
export const FIRST_NOTES: Note[] = [
  { id: 1, text: 'Milk' },
  { id: 2, text: 'Eggs' },
]

let lastId = FIRST_NOTES.length

export const newNote = (): Note => ({ id: ++lastId, text: '' })
