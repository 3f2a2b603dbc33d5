import { LoadStatus } from '@state-lab/recipes/tracker/components/LoadStatus.tsx'
import { useLoad } from '@state-lab/recipes/tracker/components/use-load.ts'
import { withCount } from '@state-lab/recipes/tracker/issues/pending.ts'
import { NavLink } from 'react-router'
import { useIssues } from '../issues/store.ts'
import { loadProjects, useProjects } from './store.ts'

export function ProjectList() {
  const load = useLoad('projects', loadProjects)
  const projects = useProjects((state) => state.projects)
  const pending = useIssues((state) => state.pending)
  return (
    <>
      <LoadStatus loaded={!!projects} {...load} />
      <ul>
        {projects?.map((project) => (
          <li key={project.id}>
            <NavLink to={`/projects/${project.id}`}>{project.name}</NavLink>{' '}
            <small>{withCount(project, pending).openCount} open</small>
          </li>
        ))}
      </ul>
    </>
  )
}
