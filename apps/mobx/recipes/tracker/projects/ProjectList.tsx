import { LoadStatus } from '@state-lab/recipes/tracker/components/LoadStatus.tsx'
import { useLoad } from '@state-lab/recipes/tracker/components/use-load.ts'
import { withCount } from '@state-lab/recipes/tracker/issues/pending.ts'
import { observer } from 'mobx-react-lite'
import { NavLink } from 'react-router'
import { useStore } from '../store.ts'

export const ProjectList = observer(function ProjectList() {
  const store = useStore()
  const load = useLoad('projects', () => store.projects.load())
  const projects = store.projects.all
  const { pending } = store.issues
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
})
