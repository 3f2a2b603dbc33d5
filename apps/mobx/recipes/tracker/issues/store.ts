import { api, type Issue } from '@state-lab/recipes/tracker/api.ts'
import {
  reportFailure,
  withPending,
} from '@state-lab/recipes/tracker/issues/pending.ts'
import { makeAutoObservable, runInAction } from 'mobx'
import type { ProjectStore } from '../projects/store.ts'

export class IssueStore {
  // Each issue is stored once, and a project's list holds only ids.
  byId = new Map<string, Issue>()
  idsByProject = new Map<string, Set<string>>()
  pending: Issue[] = []
  selected = new Set<string>()
  readonly #projects: ProjectStore

  constructor(projects: ProjectStore) {
    this.#projects = projects
    makeAutoObservable(this)
  }

  // These return plain objects, so a component that is no observer can take
  // them.
  find(id: string) {
    const issue = this.byId.get(id)
    return issue && withPending(issue, this.pending)
  }

  ofProject(projectId: string) {
    const ids = this.idsByProject.get(projectId)
    return ids && [...ids].flatMap((id) => this.find(id) ?? [])
  }

  async loadProject(projectId: string) {
    const issues = await api.getIssues(projectId)
    runInAction(() => {
      for (const issue of issues) this.byId.set(issue.id, issue)
      this.idsByProject.set(projectId, new Set(issues.map(({ id }) => id)))
    })
  }

  async load(id: string) {
    const issue = await api.getIssue(id)
    runInAction(() => this.byId.set(id, issue))
  }

  async create(projectId: string, title: string) {
    const created = await api.createIssue({ projectId, title })
    this.storeSaved(created)
    void Promise.allSettled([this.#projects.load()])
    return created
  }

  async saveStatus(change: Issue) {
    this.pending.push(change)
    try {
      this.storeSaved(await api.saveStatus(change))
    } catch (error) {
      reportFailure(change, error)
      this.dropPending(change.id)
    }
    // Refetch after a failure too. The server may have saved the change, and
    // only the reply was lost.
    await Promise.allSettled([this.#projects.load(), this.load(change.id)])
  }

  // One action, so nothing sees the issue saved and its change still pending.
  storeSaved(saved: Issue) {
    this.byId.set(saved.id, saved)
    this.idsByProject.get(saved.projectId)?.add(saved.id)
    this.#projects.countIn(saved)
    this.dropPending(saved.id)
  }

  dropPending(id: string) {
    this.pending = this.pending.filter((change) => change.id !== id)
  }

  toggleSelected(id: string) {
    if (!this.selected.delete(id)) this.selected.add(id)
  }
}
