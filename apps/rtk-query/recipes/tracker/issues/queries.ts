import {
  createSlice,
  type PayloadAction,
  type ThunkAction,
  type UnknownAction,
} from '@reduxjs/toolkit'
import { api, type Issue } from '@state-lab/recipes/tracker/api.ts'
import {
  reportFailure,
  withCount,
} from '@state-lab/recipes/tracker/issues/pending.ts'
import { baseApi, result } from '../base-api.ts'
import { projectsApi } from '../projects/queries.ts'

// Patching the cache early and calling `undo` would not do here. A list that is
// loaded later would miss the patch, and undoing one change to a count would
// also undo those made after it.
export const pendingSlice = createSlice({
  name: 'pending',
  initialState: [] as Issue[],
  reducers: {
    saveStarted: (pending, { payload }: PayloadAction<Issue>) => [
      ...pending,
      payload,
    ],
    saveEnded: (pending, { payload }: PayloadAction<Issue>) =>
      pending.filter(({ id }) => id !== payload.id),
  },
})

const { saveStarted, saveEnded } = pendingSlice.actions

const issuesApi = baseApi.injectEndpoints({
  endpoints: (build) => ({
    getIssues: build.query<Issue[], string>({
      queryFn: (projectId) => result(api.getIssues(projectId)),
      providesTags: (issues = []) => [
        { type: 'Issue', id: 'LIST' },
        ...issues.map(({ id }) => ({ type: 'Issue' as const, id })),
      ],
    }),

    getIssue: build.query<Issue, string>({
      queryFn: (id) => result(api.getIssue(id)),
      providesTags: (_issue, _error, id) => [{ type: 'Issue', id }],
    }),

    createIssue: build.mutation<Issue, Pick<Issue, 'projectId' | 'title'>>({
      queryFn: (draft) => result(api.createIssue(draft)),
      invalidatesTags: (created) =>
        created ? ['Project', { type: 'Issue', id: 'LIST' }] : [],
      async onQueryStarted(_draft, { dispatch, queryFulfilled }) {
        // The form shows a failure.
        const reply = await queryFulfilled.catch(() => undefined)
        if (reply) dispatch(cacheIssue(reply.data))
      },
    }),

    saveStatus: build.mutation<Issue, Issue>({
      queryFn: (change) => result(api.saveStatus(change)),
      // Refetch after a failure too. The server may have saved the change, and
      // only the reply was lost.
      invalidatesTags: (_saved, _error, { id }) => [
        'Project',
        { type: 'Issue', id },
      ],
      // This runs to its end even if the page has unmounted.
      async onQueryStarted(change, { dispatch, queryFulfilled }) {
        dispatch(saveStarted(change))
        await queryFulfilled.then(
          ({ data }) => dispatch(cacheIssue(data)),
          ({ error }) => {
            reportFailure(change, error)
            dispatch(saveEnded(change))
          },
        )
      },
    }),
  }),
})

type ApiState = { api: ReturnType<typeof baseApi.reducer> }

/**
 * The cache is not normalised, so this updates every entry that holds the issue
 * or counts it.
 */
function cacheIssue(
  saved: Issue,
): ThunkAction<void, ApiState, unknown, UnknownAction> {
  const { updateQueryData } = issuesApi.util
  return (dispatch) => {
    dispatch(updateQueryData('getIssue', saved.id, () => saved))
    dispatch(
      updateQueryData('getIssues', saved.projectId, (issues) =>
        issues.map((issue) => (issue.id === saved.id ? saved : issue)),
      ),
    )
    dispatch(
      projectsApi.util.updateQueryData('getProjects', undefined, (projects) =>
        projects.map((project) => withCount(project, [saved])),
      ),
    )
    dispatch(saveEnded(saved))
  }
}

export const {
  useGetIssuesQuery,
  useGetIssueQuery,
  useCreateIssueMutation,
  useSaveStatusMutation,
} = issuesApi
