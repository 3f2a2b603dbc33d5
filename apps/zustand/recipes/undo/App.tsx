import { useUndoShortcuts } from '@state-lab/recipes/undo'
import { useHistory, useNotes } from './store.ts'

export function App() {
  // This component shows nearly all of the store, so it needs no selector.
  const { notes, selectedId, select, add, remove, setText } = useNotes()
  const { pastStates, futureStates, undo, redo } = useHistory()
  // Ctrl+Z must use this history, and not the browser's.
  const editor = useUndoShortcuts({ undo, redo })
  // An undo can remove the selected note, so look it up each time.
  const selected = notes.find(({ id }) => id === selectedId)

  return (
    <main ref={editor}>
      <h1>Notes</h1>
      <p>
        <button disabled={!pastStates.length} onClick={() => undo()}>
          Undo
        </button>
        <button disabled={!futureStates.length} onClick={() => redo()}>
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
