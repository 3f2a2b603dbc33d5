import { useUndoShortcuts } from '@state-lab/recipes/undo'
import { Provider } from 'react-redux'
import {
  added,
  picked,
  redo,
  removed,
  store,
  typed,
  undo,
  useAppDispatch,
  useAppSelector,
} from './store.ts'

export function App() {
  return (
    <Provider store={store}>
      <Page />
    </Provider>
  )
}

function Page() {
  const {
    past,
    present: notes,
    future,
  } = useAppSelector((state) => state.notes)
  const selectedId = useAppSelector((state) => state.selectedId)
  const dispatch = useAppDispatch()
  // Ctrl+Z must use this history, and not the browser's.
  const editor = useUndoShortcuts({
    undo: () => dispatch(undo()),
    redo: () => dispatch(redo()),
  })
  // An undo can remove the selected note, so look it up each time.
  const selected = notes.find(({ id }) => id === selectedId)

  return (
    <main ref={editor}>
      <h1>Notes</h1>
      <p>
        <button disabled={!past.length} onClick={() => dispatch(undo())}>
          Undo
        </button>
        <button disabled={!future.length} onClick={() => dispatch(redo())}>
          Redo
        </button>
        <button onClick={() => dispatch(added())}>Add note</button>
        <button
          disabled={!selected}
          onClick={() => selected && dispatch(removed(selected.id))}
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
              onChange={() => dispatch(picked(id))}
            />
            <input
              aria-label={`Note ${index + 1}`}
              value={text}
              onChange={(event) =>
                dispatch(typed({ id, text: event.target.value }))
              }
            />
          </li>
        ))}
      </ul>
    </main>
  )
}
