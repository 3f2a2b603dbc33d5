import { LoadStatus } from '@state-lab/recipes/tracker/components/LoadStatus.tsx'
import { useLoad } from '@state-lab/recipes/tracker/components/use-load.ts'
import { withCount } from '@state-lab/recipes/tracker/issues/pending.ts'
import { NavLink } from 'react-router'
import { useAppDispatch, useAppSelector } from '../store.ts'
import { fetchProjects, selectProjects } from './store.ts'

export function ProjectList() {
  const dispatch = useAppDispatch()
  const load = useLoad('projects', () => dispatch(fetchProjects()).unwrap())
  const loaded = useAppSelector((state) => state.projects.loaded)
  const projects = useAppSelector(selectProjects)
  const pending = useAppSelector((state) => state.issues.pending)
  return (
    <>
      <LoadStatus loaded={loaded} {...load} />
      <ul>
        {projects.map((project) => (
          <li key={project.id}>
            <NavLink to={`/projects/${project.id}`}>{project.name}</NavLink>{' '}
            <small>{withCount(project, pending).openCount} open</small>
          </li>
        ))}
      </ul>
    </>
  )
}
