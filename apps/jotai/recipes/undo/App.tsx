import { useUndoShortcuts } from '@state-lab/recipes/undo'
import { useAtom, useAtomValue, useSetAtom } from 'jotai'
import { REDO, UNDO } from 'jotai-history'
import {
  addAtom,
  notesAtom,
  removeAtom,
  selectedIdAtom,
  setTextAtom,
  stepsAtom,
  travelAtom,
} from './store.ts'

export function App() {
  const notes = useAtomValue(notesAtom)
  const { canUndo, canRedo } = useAtomValue(stepsAtom)
  const [selectedId, select] = useAtom(selectedIdAtom)
  const travel = useSetAtom(travelAtom)
  const add = useSetAtom(addAtom)
  const remove = useSetAtom(removeAtom)
  const setText = useSetAtom(setTextAtom)
  // Ctrl+Z must use this history, and not the browser's.
  const editor = useUndoShortcuts({
    undo: () => travel(UNDO),
    redo: () => travel(REDO),
  })
  // An undo can remove the selected note, so look it up each time.
  const selected = notes.find(({ id }) => id === selectedId)

  return (
    <main ref={editor}>
      <h1>Notes</h1>
      <p>
        <button disabled={!canUndo} onClick={() => travel(UNDO)}>
          Undo
        </button>
        <button disabled={!canRedo} onClick={() => travel(REDO)}>
          Redo
        </button>
        <button onClick={add}>Add note</button>
        <button
          disabled={!selected}
          onClick={() => selected && remove(selected.id)}
        >
          Delete selected
        </button>
      </p>
      <ul>
        {notes.map(({ id, text }, index) => (
          <li key={id}>
            <input
              type="radio"
              name="selected"
              aria-label={`Select note ${index + 1}`}
              checked={id === selectedId}
              onChange={() => select(id)}
            />
            <input
              aria-label={`Note ${index + 1}`}
              value={text}
              onChange={(event) => setText(id, event.target.value)}
            />
          </li>
        ))}
      </ul>
    </main>
  )
}
