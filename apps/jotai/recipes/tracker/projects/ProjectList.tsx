import { withCount } from '@state-lab/recipes/tracker/issues/pending.ts'
import { useAtomValue } from 'jotai'
import { NavLink } from 'react-router'
import { useFetched } from '../atom-with-fetch.ts'
import { pendingAtom } from '../issues/store.ts'
import { projectsAtom } from './store.ts'

export function ProjectList() {
  const projects = useFetched(projectsAtom)
  const pending = useAtomValue(pendingAtom)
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
