import { FIRST_NOTES, type Note } from '@state-lab/recipes/undo'
import {
  createContext,
  type Dispatch,
  type ReactNode,
  use,
  useReducer,
} from 'react'

const LIMIT = 20

type Edit =
  | { type: 'added'; note: Note }
  | { type: 'removed'; id: number }
  | { type: 'typed'; id: number; text: string }

function notesReducer(notes: Note[], edit: Edit): Note[] {
  switch (edit.type) {
    case 'added':
      return [...notes, edit.note]
    case 'removed':
      return notes.filter(({ id }) => id !== edit.id)
    case 'typed':
      return notes.map((note) =>
        note.id === edit.id ? { ...note, text: edit.text } : note,
      )
  }
}

type Action = Edit | { type: 'undone' } | { type: 'redone' }

type History = {
  past: Note[][]
  notes: Note[]
  future: Note[][]
  /**
   * The note that is being typed in. More typing there joins the same undo
   * step.
   */
  typingIn?: number | undefined
}

// It wraps the other reducer, which knows nothing of the history.
function historyReducer(history: History, action: Action): History {
  const { past, notes, future } = history
  switch (action.type) {
    case 'undone': {
      const previous = past.at(-1)
      if (!previous) return history
      return {
        past: past.slice(0, -1),
        notes: previous,
        future: [notes, ...future],
      }
    }
    case 'redone': {
      const [next, ...later] = future
      if (!next) return history
      return { past: [...past, notes], notes: next, future: later }
    }
    default: {
      const typingIn = action.type === 'typed' ? action.id : undefined
      const joins = typingIn !== undefined && typingIn === history.typingIn
      return {
        past: joins ? past : [...past, notes].slice(-LIMIT),
        notes: notesReducer(notes, action),
        future: [],
        typingIn,
      }
    }
  }
}

const HistoryContext = createContext<History | null>(null)
const DispatchContext = createContext<Dispatch<Action> | null>(null)

export const useHistory = () => use(HistoryContext) ?? missing()
export const useDispatch = () => use(DispatchContext) ?? missing()

function missing(): never {
  throw new Error('This component needs a <NotesProvider> above it.')
}

export function NotesProvider({ children }: { children: ReactNode }) {
  const [history, dispatch] = useReducer(historyReducer, {
    past: [],
    notes: FIRST_NOTES,
    future: [],
  })
  return (
    <DispatchContext value={dispatch}>
      <HistoryContext value={history}>{children}</HistoryContext>
    </DispatchContext>
  )
}
