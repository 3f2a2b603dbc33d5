import {
  api,
  type Issue,
  type Project,
} from '@state-lab/recipes/tracker/api.ts'
import { withCount } from '@state-lab/recipes/tracker/issues/pending.ts'
import { makeAutoObservable, runInAction } from 'mobx'

export class ProjectStore {
  all: Project[] | undefined = undefined

  constructor() {
    makeAutoObservable(this)
  }

  async load() {
    const projects = await api.getProjects()
    // What follows an `await` is no longer part of the action.
    runInAction(() => (this.all = projects))
  }

  countIn(saved: Issue) {
    this.all = this.all?.map((project) => withCount(project, [saved]))
  }
}
