import { api, type Issue } from '@state-lab/recipes/tracker/api.ts'
import {
  reportFailure,
  withCount,
} from '@state-lab/recipes/tracker/issues/pending.ts'
import {
  type QueryClient,
  queryOptions,
  useMutation,
  useMutationState,
  useQueryClient,
} from '@tanstack/react-query'
import { projectsQuery } from '../projects/queries.ts'

export const issuesQuery = (projectId: string) =>
  queryOptions({
    queryKey: ['issues', 'list', projectId],
    queryFn: () => api.getIssues(projectId),
  })

export const issueQuery = (id: string) =>
  queryOptions({
    queryKey: ['issues', 'detail', id],
    queryFn: () => api.getIssue(id),
  })

/**
 * The cache is not normalised, so this updates every query that holds the issue
 * or counts it.
 */
function cacheIssue(client: QueryClient, saved: Issue) {
  client.setQueryData(issueQuery(saved.id).queryKey, saved)
  client.setQueryData(issuesQuery(saved.projectId).queryKey, (issues) =>
    issues?.map((issue) => (issue.id === saved.id ? saved : issue)),
  )
  client.setQueryData(projectsQuery.queryKey, (projects) =>
    projects?.map((project) => withCount(project, [saved])),
  )
}

function invalidate(client: QueryClient) {
  void client.invalidateQueries({ queryKey: ['issues'] })
  void client.invalidateQueries(projectsQuery)
}

export function useCreateIssue() {
  const client = useQueryClient()
  return useMutation({
    mutationFn: api.createIssue,
    onSuccess(created) {
      cacheIssue(client, created)
      invalidate(client)
    },
  })
}

export function useSaveStatus() {
  const client = useQueryClient()
  // These callbacks run even if the page has unmounted. Those of `mutate` do
  // not.
  return useMutation({
    mutationKey: ['saveStatus'],
    mutationFn: api.saveStatus,
    onSuccess: (saved) => cacheIssue(client, saved),
    onError: (error, change) => reportFailure(change, error),
    // Not awaited: a change that stayed pending would be counted twice.
    onSettled: () => invalidate(client),
  })
}

/** The changes that are being saved, whichever page made them. */
export const usePending = () =>
  useMutationState({
    filters: { mutationKey: ['saveStatus'], status: 'pending' },
    select: ({ state }) => state.variables as Issue,
  })
