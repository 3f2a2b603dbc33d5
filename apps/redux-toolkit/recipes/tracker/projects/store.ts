import {
  createAsyncThunk,
  createEntityAdapter,
  createSlice,
  isAnyOf,
} from '@reduxjs/toolkit'
import { api, type Project } from '@state-lab/recipes/tracker/api.ts'
import { withCount } from '@state-lab/recipes/tracker/issues/pending.ts'
import { createIssue, saveStatus } from '../issues/store.ts'

export const fetchProjects = createAsyncThunk('projects/fetch', api.getProjects)

const adapter = createEntityAdapter<Project>()

export const projectsSlice = createSlice({
  name: 'projects',
  initialState: adapter.getInitialState({ loaded: false }),
  reducers: {},
  extraReducers: (builder) =>
    builder
      .addCase(fetchProjects.fulfilled, (state, { payload }) => {
        adapter.setAll(state, payload)
        state.loaded = true
      })
      // One action updates both slices, so the issue and the count never
      // disagree.
      .addMatcher(
        isAnyOf(createIssue.fulfilled, saveStatus.fulfilled),
        (state, { payload: issue }) => {
          const project = state.entities[issue.projectId]
          if (project) adapter.setOne(state, withCount(project, [issue]))
        },
      ),
  selectors: { selectProjects: adapter.getSelectors().selectAll },
})

export const { selectProjects } = projectsSlice.selectors
