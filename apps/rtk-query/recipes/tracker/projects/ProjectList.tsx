import { LoadStatus } from '@state-lab/recipes/tracker/components/LoadStatus.tsx'
import { withCount } from '@state-lab/recipes/tracker/issues/pending.ts'
import { NavLink } from 'react-router'
import { useAppSelector } from '../store.ts'
import { useGetProjectsQuery } from './queries.ts'

export function ProjectList() {
  const { data: projects, error, refetch } = useGetProjectsQuery()
  const pending = useAppSelector((state) => state.pending)
  return (
    <>
      <LoadStatus loaded={!!projects} error={error} retry={refetch} />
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
