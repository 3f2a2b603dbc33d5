import { useUndoShortcuts } from '@state-lab/recipes/undo'
import { observer } from 'mobx-react-lite'
import { store } from './store.ts'

export const App = observer(function App() {
  const { notes, selectedId, past, future } = store
  // Ctrl+Z must use this history, and not the browser's.
  const editor = useUndoShortcuts({
    undo: () => store.undo(),
    redo: () => store.redo(),
  })
  // An undo can remove the selected note, so look it up each time.
  const selected = notes.find(({ id }) => id === selectedId)

  return (
    <main ref={editor}>
      <h1>Notes</h1>
      <p>
        <button disabled={!past.length} onClick={() => store.undo()}>
          Undo
        </button>
        <button disabled={!future.length} onClick={() => store.redo()}>
          Redo
        </button>
        <button onClick={() => store.add()}>Add note</button>
        <button
          disabled={!selected}
          onClick={() => selected && store.remove(selected.id)}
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
              onChange={() => store.select(id)}
            />
            <input
              aria-label={`Note ${index + 1}`}
              value={text}
              onChange={(event) => store.setText(id, event.target.value)}
            />
          </li>
        ))}
      </ul>
    </main>
  )
})
