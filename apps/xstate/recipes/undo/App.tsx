import { newNote, useUndoShortcuts } from '@state-lab/recipes/undo'
import { useMachine } from '@xstate/react'
import { notesMachine } from './store.ts'

export function App() {
  const [state, send] = useMachine(notesMachine)
  const { notes, selectedId } = state.context
  // Ctrl+Z must use this history, and not the browser's.
  const editor = useUndoShortcuts({
    undo: () => send({ type: 'undo' }),
    redo: () => send({ type: 'redo' }),
  })
  // An undo can remove the selected note, so look it up each time.
  const selected = notes.find(({ id }) => id === selectedId)

  return (
    <main ref={editor}>
      <h1>Notes</h1>
      <p>
        <button
          disabled={!state.can({ type: 'undo' })}
          onClick={() => send({ type: 'undo' })}
        >
          Undo
        </button>
        <button
          disabled={!state.can({ type: 'redo' })}
          onClick={() => send({ type: 'redo' })}
        >
          Redo
        </button>
        <button onClick={() => send({ type: 'add', note: newNote() })}>
          Add note
        </button>
        <button
          disabled={!selected}
          onClick={() => selected && send({ type: 'remove', id: selected.id })}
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
              onChange={() => send({ type: 'select', id })}
            />
            <input
              aria-label={`Note ${index + 1}`}
              value={text}
              onChange={(event) =>
                send({ type: 'type', id, text: event.target.value })
              }
            />
          </li>
        ))}
      </ul>
    </main>
  )
}
