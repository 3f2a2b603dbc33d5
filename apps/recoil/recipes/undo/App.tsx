import { useUndoShortcuts } from '@state-lab/recipes/undo'
import { RecoilRoot, useRecoilState, useRecoilValue } from 'recoil'
import { historyState, selectedIdState, useNoteActions } from './store.ts'

export function App() {
  return (
    <RecoilRoot>
      <Page />
    </RecoilRoot>
  )
}

function Page() {
  const { past, notes, future } = useRecoilValue(historyState)
  const [selectedId, select] = useRecoilState(selectedIdState)
  const { add, remove, setText, undo, redo } = useNoteActions()
  // Ctrl+Z must use this history, and not the browser's.
  const editor = useUndoShortcuts({ undo, redo })
  // An undo can remove the selected note, so look it up each time.
  const selected = notes.find(({ id }) => id === selectedId)

  return (
    <main ref={editor}>
      <h1>Notes</h1>
      <p>
        <button disabled={!past.length} onClick={undo}>
          Undo
        </button>
        <button disabled={!future.length} onClick={redo}>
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
