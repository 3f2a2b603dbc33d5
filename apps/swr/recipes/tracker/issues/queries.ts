import {
  api,
  type Issue,
  type Project,
} from '@state-lab/recipes/tracker/api.ts'
import {
  reportFailure,
  withCount,
} from '@state-lab/recipes/tracker/issues/pending.ts'
import useSWR, { type ScopedMutator, useSWRConfig } from 'swr'
import { projectsKey } from '../projects/queries.ts'

const listKey = (projectId: string) => ['issues', projectId]
const issueKey = (id: string) => ['issue', id]

export const useIssues = (projectId: string) =>
  useSWR(listKey(projectId), () => api.getIssues(projectId))

export const useIssue = (id: string) =>
  useSWR(issueKey(id), () => api.getIssue(id))

// A key with no fetcher is shared local state. `optimisticData` would not do
// here: it changes one key, and a list that is loaded later would miss it.
export const usePending = () => useSWR<Issue[]>('pending', null).data ?? []

/**
 * The cache is not normalised, so this updates and revalidates every key that
 * holds the issue or counts it.
 */
function cacheIssue(mutate: ScopedMutator, saved: Issue) {
  void mutate(issueKey(saved.id), saved)
  void mutate<Issue[]>(listKey(saved.projectId), (issues) =>
    issues?.map((issue) => (issue.id === saved.id ? saved : issue)),
  )
  void mutate<Project[]>(projectsKey, (projects) =>
    projects?.map((project) => withCount(project, [saved])),
  )
}

export function useCreateIssue(projectId: string) {
  // The `mutate` that swr exports would miss the provider's cache.
  const { mutate } = useSWRConfig()
  return async (title: string) => {
    const created = await api.createIssue({ projectId, title })
    cacheIssue(mutate, created)
    return created
  }
}

export function useSaveStatus() {
  const { mutate } = useSWRConfig()
  return async (change: Issue) => {
    void mutate<Issue[]>('pending', (pending = []) => [...pending, change])
    try {
      cacheIssue(mutate, await api.saveStatus(change))
    } catch (error) {
      reportFailure(change, error)
      // The server may have saved it, and only the reply was lost.
      void mutate(issueKey(change.id))
      void mutate(listKey(change.projectId))
      void mutate(projectsKey)
    }
    void mutate<Issue[]>('pending', (pending) =>
      pending?.filter(({ id }) => id !== change.id),
    )
  }
}
