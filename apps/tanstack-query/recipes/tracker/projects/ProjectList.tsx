import { withCount } from '@state-lab/recipes/tracker/issues/pending.ts'
import { useSuspenseQuery } from '@tanstack/react-query'
import { NavLink } from 'react-router'
import { usePending } from '../issues/queries.ts'
import { projectsQuery } from './queries.ts'

export function ProjectList() {
  const { data: projects } = useSuspenseQuery(projectsQuery)
  const pending = usePending()
  return (
    <ul>
      {projects.map((project) => (
        <li key={project.id}>
          <NavLink to={`/projects/${project.id}`}>{project.name}</NavLink>{' '}
          <small>{withCount(project, pending).openCount} open</small>
        </li>
      ))}
    </ul>
  )
}
