import { api } from '@state-lab/recipes/tracker/api.ts'
import { queryOptions } from '@tanstack/react-query'

export const projectsQuery = queryOptions({
  queryKey: ['projects'],
  queryFn: api.getProjects,
})
