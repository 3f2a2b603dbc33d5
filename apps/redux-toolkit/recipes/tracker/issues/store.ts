import {
  createAsyncThunk,
  createEntityAdapter,
  createSelector,
  createSlice,
} from '@reduxjs/toolkit'
import { api, failureOf, type Issue } from '@state-lab/recipes/tracker/api.ts'
import {
  reportFailure,
  withPending,
} from '@state-lab/recipes/tracker/issues/pending.ts'

export const fetchIssues = createAsyncThunk('issues/fetchList', api.getIssues)
export const fetchIssue = createAsyncThunk('issues/fetchOne', api.getIssue)

export const createIssue = createAsyncThunk(
  'issues/create',
  async (draft: Pick<Issue, 'projectId' | 'title'>, { rejectWithValue }) => {
    try {
      return await api.createIssue(draft)
    } catch (error) {
      // A thrown error would be serialised without its `fields`.
      return rejectWithValue(failureOf(error))
    }
  },
)

export const saveStatus = createAsyncThunk(
  'issues/saveStatus',
  async (change: Issue, { dispatch }) => {
    try {
      return await api.saveStatus(change)
    } catch (error) {
      reportFailure(change, error)
      // The server may have saved it, and only the reply was lost.
      void dispatch(fetchIssue(change.id))
      throw error
    }
  },
)

// Each issue is stored once, and a project's list holds only ids.
const adapter = createEntityAdapter<Issue>()
const initialState = adapter.getInitialState({
  idsByProject: {} as Record<string, string[]>,
  pending: [] as Issue[],
})
type State = typeof initialState

export const issuesSlice = createSlice({
  name: 'issues',
  initialState,
  reducers: {},
  extraReducers: (builder) =>
    builder
      .addCase(fetchIssues.fulfilled, (state, { payload, meta }) => {
        adapter.setMany(state, payload)
        state.idsByProject[meta.arg] = payload.map(({ id }) => id)
      })
      .addCase(fetchIssue.fulfilled, (state, { payload }) => {
        adapter.setOne(state, payload)
      })
      .addCase(createIssue.fulfilled, (state, { payload }) => {
        adapter.setOne(state, payload)
        const ids = state.idsByProject[payload.projectId]
        if (!ids?.includes(payload.id)) ids?.push(payload.id)
      })
      .addCase(saveStatus.pending, (state, { meta }) => {
        state.pending.push(meta.arg)
      })
      .addCase(saveStatus.fulfilled, (state, { payload }) => {
        adapter.setOne(state, payload)
      })
      .addMatcher(saveStatus.settled, (state, { meta }) => {
        state.pending = state.pending.filter(({ id }) => id !== meta.arg.id)
      }),
  // Memoised, because each builds a new object.
  selectors: {
    selectIssue: createSelector(
      [
        (state: State, id: string) => state.entities[id],
        (state: State) => state.pending,
      ],
      (issue, pending) => issue && withPending(issue, pending),
    ),
    selectIssues: createSelector(
      [
        (state: State, projectId: string) => state.idsByProject[projectId],
        (state: State) => state.entities,
        (state: State) => state.pending,
      ],
      (ids, entities, pending) =>
        ids
          ?.flatMap((id) => entities[id] ?? [])
          .map((issue) => withPending(issue, pending)),
    ),
  },
})

export const { selectIssue, selectIssues } = issuesSlice.selectors
