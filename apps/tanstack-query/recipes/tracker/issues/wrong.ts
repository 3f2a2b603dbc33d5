import { api, type Issue } from '@state-lab/recipes/tracker/api.ts'
import { reportFailure } from '@state-lab/recipes/tracker/issues/pending.ts'
import {
  queryOptions,
  useMutation,
  useQueryClient,
} from '@tanstack/react-query'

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

export function useCreateIssue() {
  const client = useQueryClient()
  return useMutation({
    mutationFn: api.createIssue,
    onSuccess: () => void client.invalidateQueries(),
  })
}

// Wrong: it updates and refetches the issues, but the count is in the projects.
export function useSaveStatus() {
  const client = useQueryClient()
  const issues = { queryKey: ['issues'] }
  return useMutation({
    mutationFn: api.saveStatus,
    async onMutate(change) {
      await client.cancelQueries(issues)
      const before = client.getQueriesData(issues)
      client.setQueryData(issueQuery(change.id).queryKey, change)
      client.setQueryData(issuesQuery(change.projectId).queryKey, (list) =>
        list?.map((issue) => (issue.id === change.id ? change : issue)),
      )
      return before
    },
    onError(error, change, before = []) {
      for (const [key, data] of before) client.setQueryData(key, data)
      reportFailure(change, error)
    },
    onSettled: () => client.invalidateQueries(issues),
  })
}

// The changes are in the cache, so there is nothing to lay over it.
export const usePending = (): Issue[] => []
