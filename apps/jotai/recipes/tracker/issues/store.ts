import { api, type Issue } from '@state-lab/recipes/tracker/api.ts'
import {
  reportFailure,
  withCount,
} from '@state-lab/recipes/tracker/issues/pending.ts'
import { atom } from 'jotai'
import { atomFamily } from 'jotai-family'
import { atomWithFetch } from '../atom-with-fetch.ts'
import { projectsAtom } from '../projects/store.ts'

export const issuesAtom = atomFamily((projectId: string) =>
  atomWithFetch(() => api.getIssues(projectId)),
)

export const issueAtom = atomFamily((id: string) =>
  atomWithFetch(() => api.getIssue(id)),
)

export const pendingAtom = atom<Issue[]>([])

/** Updates every atom that holds this issue or counts it. */
const storeSavedAtom = atom(null, (_get, set, saved: Issue) => {
  set(issueAtom(saved.id), () => saved)
  set(issuesAtom(saved.projectId), (issues) =>
    issues.map((issue) => (issue.id === saved.id ? saved : issue)),
  )
  set(projectsAtom, (projects) =>
    projects.map((project) => withCount(project, [saved])),
  )
})

const refreshAtom = atom(null, (_get, set, { id, projectId }: Issue) => {
  set(issueAtom(id))
  set(issuesAtom(projectId))
  set(projectsAtom)
})

export const createIssueAtom = atom(
  null,
  async (_get, set, projectId: string, title: string) => {
    const created = await api.createIssue({ projectId, title })
    set(storeSavedAtom, created)
    set(refreshAtom, created)
    return created
  },
)

export const saveStatusAtom = atom(null, async (_get, set, change: Issue) => {
  set(pendingAtom, (pending) => [...pending, change])
  try {
    set(storeSavedAtom, await api.saveStatus(change))
  } catch (error) {
    reportFailure(change, error)
  }
  set(pendingAtom, (pending) => pending.filter(({ id }) => id !== change.id))
  // Refetch after a failure too. The server may have saved the change, and only
  // the reply was lost.
  set(refreshAtom, change)
})
