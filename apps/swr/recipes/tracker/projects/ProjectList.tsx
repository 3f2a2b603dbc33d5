import { LoadStatus } from '@state-lab/recipes/tracker/components/LoadStatus.tsx'
import { withCount } from '@state-lab/recipes/tracker/issues/pending.ts'
import { NavLink } from 'react-router'
import { usePending } from '../issues/queries.ts'
import { useProjects } from './queries.ts'

export function ProjectList() {
  const { data: projects, error, mutate } = useProjects()
  const pending = usePending()
  return (
    <>
      <LoadStatus loaded={!!projects} error={error} retry={mutate} />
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
