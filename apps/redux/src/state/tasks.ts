import {
  addition,
  type Change,
  type Delta,
  edit,
  reasonOf,
  removal,
  type Task,
  type TaskPatch,
  tasksWithPending,
} from '@state-lab/domain'
import { createSelector } from 'reselect'
import type { AppAction, AppThunk, State } from './store.ts'

// A plain object rather than a `Map`: Redux state should survive being turned into JSON.
type Table = {
  ids: readonly string[]
  entities: Readonly<Record<string, Task>>
}

type TasksState = {
  /** What the server has said. */
  confirmed: Table
  /** This page's unanswered changes, oldest first. */
  pending: readonly Change[]
}

const initialState: TasksState = {
  confirmed: { ids: [], entities: {} },
  pending: [],
}

export type TasksAction =
  | { type: 'tasks/changeSent'; change: Change }
  | { type: 'tasks/changeSaved'; change: Change; result: Delta }
  | { type: 'tasks/changeFailed'; change: Change; reason: string }

function updateTable(table: Table, { tasks, removed }: Delta): Table {
  const entities = { ...table.entities }
  const added = tasks.filter(({ id }) => !(id in entities)).map(({ id }) => id)
  for (const task of tasks) entities[task.id] = task
  for (const id of removed) delete entities[id]
  const ids = [...table.ids, ...added]
  return {
    ids: removed.length > 0 ? ids.filter((id) => id in entities) : ids,
    entities,
  }
}

export function tasksReducer(
  state = initialState,
  action: AppAction,
): TasksState {
  switch (action.type) {
    case 'tasks/changeSent':
      return { ...state, pending: [...state.pending, action.change] }
    case 'tasks/changeSaved':
      return {
        confirmed: updateTable(state.confirmed, action.result),
        pending: state.pending.filter(({ id }) => id !== action.change.id),
      }
    // Dropping the change is the whole rollback.
    case 'tasks/changeFailed':
      return {
        ...state,
        pending: state.pending.filter(({ id }) => id !== action.change.id),
      }
    case 'sync/snapshotReceived': {
      const delta = { tasks: action.tasks, removed: [] }
      return { ...state, confirmed: updateTable(initialState.confirmed, delta) }
    }
    case 'sync/deltaReceived':
      return { ...state, confirmed: updateTable(state.confirmed, action.delta) }
    default:
      return state
  }
}

/** Shows a change at once and sends it. It rejects if the change fails. */
export const submit =
  (change: Change): AppThunk =>
  (dispatch, _getState, api) => {
    dispatch({ type: 'tasks/changeSent', change })
    return api.send(change).then(
      (result) => {
        dispatch({ type: 'tasks/changeSaved', change, result })
      },
      (error: unknown) => {
        dispatch({
          type: 'tasks/changeFailed',
          change,
          reason: reasonOf(error),
        })
        throw error
      },
    )
  }

const selectConfirmed = createSelector(
  [(state: State) => state.tasks.confirmed],
  ({ ids, entities }) => ids.map((id) => entities[id] as Task),
)

export const selectTasks = createSelector(
  [selectConfirmed, (state: State) => state.tasks.pending],
  tasksWithPending,
)

export const addTask =
  (title: string): AppThunk =>
  (dispatch, _getState, api) =>
    dispatch(submit(addition([api.newTask(title)])))

export const updateTask = (task: Task, patch: TaskPatch) =>
  submit(edit([task], patch))

export const deleteTask = (task: Task) => submit(removal([task]))

export const markAll =
  (completed: boolean): AppThunk =>
  (dispatch, getState) =>
    dispatch(submit(edit(selectTasks(getState()), { completed })))

export const clearCompleted = (): AppThunk => (dispatch, getState) => {
  const completed = selectTasks(getState()).filter((task) => task.completed)
  return dispatch(submit(removal(completed)))
}
