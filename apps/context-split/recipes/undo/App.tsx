import { newNote, useUndoShortcuts } from '@state-lab/recipes/undo'
import { useState } from 'react'
import { NotesProvider, useDispatch, useHistory } from './store.tsx'

export function App() {
  return (
    <NotesProvider>
      <Page />
    </NotesProvider>
  )
}

function Page() {
  const { past, notes, future } = useHistory()
  const dispatch = useDispatch()
  // The selection is kept out of the reducer, and so out of the history.
  const [selectedId, select] = useState<number>()
  // Ctrl+Z must use this history, and not the browser's.
  const editor = useUndoShortcuts({
    undo: () => dispatch({ type: 'undone' }),
    redo: () => dispatch({ type: 'redone' }),
  })
  // An undo can remove the selected note, so look it up each time.
  const selected = notes.find(({ id }) => id === selectedId)

  return (
    <main ref={editor}>
      <h1>Notes</h1>
      <p>
        <button
          disabled={!past.length}
          onClick={() => dispatch({ type: 'undone' })}
        >
          Undo
        </button>
        <button
          disabled={!future.length}
          onClick={() => dispatch({ type: 'redone' })}
        >
          Redo
        </button>
        <button onClick={() => dispatch({ type: 'added', note: newNote() })}>
          Add note
        </button>
        <button
          disabled={!selected}
          onClick={() =>
            selected && dispatch({ type: 'removed', id: selected.id })
          }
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
              onChange={(event) =>
                dispatch({ type: 'typed', id, text: event.target.value })
              }
            />
          </li>
        ))}
      </ul>
    </main>
  )
}
