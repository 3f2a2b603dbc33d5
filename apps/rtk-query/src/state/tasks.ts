import { createSlice, isAnyOf } from '@reduxjs/toolkit'
import type {
  fetchBaseQuery,
  TypedMutationOnQueryStarted,
} from '@reduxjs/toolkit/query'
import type { TaskApi } from '@state-lab/api'
import {
  addition,
  type Addition,
  type Change,
  type Delta,
  type Edit,
  type Removal,
} from '@state-lab/domain'
import type { AppDispatch } from './store.ts'
import {
  apiIn,
  applyDelta,
  resultOf,
  serverApi,
  tagsOf,
  type Tasks,
} from './sync.ts'

const queryFn = (change: Change, { extra }: { extra: unknown }) =>
  resultOf(apiIn(extra).send(change))

// `undo` can be wrong when writes overlap, so a failure also refetches the list.
const invalidatesTags = (saved: Delta | undefined) =>
  saved ? tagsOf(saved) : (['TaskList'] as const)

type OnQueryStarted<Arg> = NonNullable<
  TypedMutationOnQueryStarted<
    Delta,
    Arg,
    ReturnType<typeof fetchBaseQuery>,
    'server'
  >
>

/** Patches the cache at once. It then takes the result, or undoes the patch. */
const optimistically =
  <Arg>(recipe: (draft: Tasks, change: Arg) => void): OnQueryStarted<Arg> =>
  async (change, { dispatch, queryFulfilled }) => {
    const update = (updateDraft: (draft: Tasks) => void) =>
      dispatch(
        serverApi.util.updateQueryData('getTasks', undefined, updateDraft),
      )

    const patch = update((draft) => recipe(draft, change))
    try {
      const { data: saved } = await queryFulfilled
      update((draft) => applyDelta(draft, saved))
    } catch {
      patch.undo()
    }
  }

// To learn how a write ended, `await updateTasks(change).unwrap()`.
const tasksApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    addTasks: build.mutation<Delta, Addition>({
      queryFn,
      invalidatesTags,
      onQueryStarted: optimistically((draft, { tasks }: Addition) => {
        for (const task of Object.values(tasks)) draft[task.id] ??= task
      }),
    }),
    updateTasks: build.mutation<Delta, Edit>({
      queryFn,
      invalidatesTags,
      onQueryStarted: optimistically((draft, { tasks, patch }: Edit) => {
        for (const id of Object.keys(tasks)) {
          // A whole task, since undoing a field throws if its task has gone.
          if (draft[id]) draft[id] = { ...draft[id], ...patch }
        }
      }),
    }),
    deleteTasks: build.mutation<Delta, Removal>({
      queryFn,
      invalidatesTags,
      onQueryStarted: optimistically((draft, { tasks }: Removal) => {
        for (const id of Object.keys(tasks)) delete draft[id]
      }),
    }),
  }),
})

export const { useUpdateTasksMutation, useDeleteTasksMutation } = tasksApi
const { addTasks, updateTasks, deleteTasks } = tasksApi.endpoints

const writes = [addTasks, updateTasks, deleteTasks]
export const writeSent = isAnyOf(...writes.map((write) => write.matchPending))
export const writeSaved = isAnyOf(
  ...writes.map((write) => write.matchFulfilled),
)
export const writeFailed = isAnyOf(
  ...writes.map((write) => write.matchRejected),
)

/** Only to mark rows as being saved. The cache keeps no mutation's argument. */
export const pendingSlice = createSlice({
  name: 'pending',
  initialState: [] as Change[],
  reducers: {},
  extraReducers: (builder) =>
    builder
      .addMatcher(writeSent, (pending, { meta }) => {
        pending.push(meta.arg.originalArgs)
      })
      .addMatcher(isAnyOf(writeSaved, writeFailed), (pending, { meta }) =>
        pending.filter(({ id }) => id !== meta.arg.originalArgs.id),
      ),
  selectors: { selectPending: (pending) => pending },
})

export const { selectPending } = pendingSlice.selectors

// Outside a hook, `initiate` starts a mutation. A tracked one would stay in the
// store until it was reset.
const UNTRACKED = { track: false }

/** A thunk, because the client gives the task its id and its place. */
export const addTask =
  (title: string) =>
  (dispatch: AppDispatch, _getState: unknown, api: TaskApi) =>
    dispatch(addTasks.initiate(addition([api.newTask(title)]), UNTRACKED))

/** Makes a change that is already described, as Undo and Retry do. */
export const submit = (change: Change) => (dispatch: AppDispatch) => {
  if (change.type === 'add')
    return dispatch(addTasks.initiate(change, UNTRACKED))
  if (change.type === 'update')
    return dispatch(updateTasks.initiate(change, UNTRACKED))
  return dispatch(deleteTasks.initiate(change, UNTRACKED))
}
