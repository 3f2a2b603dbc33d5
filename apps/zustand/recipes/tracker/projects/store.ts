import {
  api,
  type Issue,
  type Project,
} from '@state-lab/recipes/tracker/api.ts'
import { withCount } from '@state-lab/recipes/tracker/issues/pending.ts'
import { create } from 'zustand'

export const useProjects = create<{ projects: Project[] | undefined }>()(
  () => ({ projects: undefined }),
)

export async function loadProjects() {
  useProjects.setState({ projects: await api.getProjects() })
}

export function countIn(saved: Issue) {
  useProjects.setState(({ projects }) => ({
    projects: projects?.map((project) => withCount(project, [saved])),
  }))
}
