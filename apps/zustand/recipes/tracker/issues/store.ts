import { api, type Issue } from '@state-lab/recipes/tracker/api.ts'
import { reportFailure } from '@state-lab/recipes/tracker/issues/pending.ts'
import { enableMapSet } from 'immer'
import { create } from 'zustand'
import { immer } from 'zustand/middleware/immer'
import { countIn, loadProjects } from '../projects/store.ts'

enableMapSet()

type Issues = {
  // Each issue is stored once, and a project's list holds only ids.
  byId: Map<string, Issue>
  idsByProject: Map<string, Set<string>>
  pending: Issue[]
  selected: Set<string>
}

// With `immer`, an update edits a draft, and the store gets a new state.
export const useIssues = create<Issues>()(
  immer(() => ({
    byId: new Map(),
    idsByProject: new Map(),
    pending: [],
    selected: new Set(),
  })),
)

// Actions are plain functions, so calling one needs no hook.
export async function loadIssues(projectId: string) {
  const issues = await api.getIssues(projectId)
  useIssues.setState((state) => {
    for (const issue of issues) state.byId.set(issue.id, issue)
    state.idsByProject.set(projectId, new Set(issues.map(({ id }) => id)))
  })
}

export async function loadIssue(id: string) {
  const issue = await api.getIssue(id)
  useIssues.setState((state) => {
    state.byId.set(id, issue)
  })
}

function storeSaved(saved: Issue) {
  useIssues.setState((state) => {
    state.byId.set(saved.id, saved)
    state.idsByProject.get(saved.projectId)?.add(saved.id)
  })
  countIn(saved)
}

export async function createIssue(projectId: string, title: string) {
  const created = await api.createIssue({ projectId, title })
  storeSaved(created)
  void Promise.allSettled([loadProjects()])
  return created
}

export async function saveStatus(change: Issue) {
  useIssues.setState((state) => {
    state.pending.push(change)
  })
  try {
    storeSaved(await api.saveStatus(change))
  } catch (error) {
    reportFailure(change, error)
  }
  useIssues.setState((state) => {
    state.pending = state.pending.filter(({ id }) => id !== change.id)
  })
  // Refetch after a failure too. The server may have saved the change, and only
  // the reply was lost.
  await Promise.allSettled([loadProjects(), loadIssue(change.id)])
}

export function toggleSelected(id: string) {
  useIssues.setState(({ selected }) => {
    if (!selected.delete(id)) selected.add(id)
  })
}

export function selectIssues(
  { byId, idsByProject }: Issues,
  projectId: string,
) {
  const ids = idsByProject.get(projectId)
  return ids && [...ids].flatMap((id) => byId.get(id) ?? [])
}
