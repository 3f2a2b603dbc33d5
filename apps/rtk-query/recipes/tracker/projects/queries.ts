import { api, type Project } from '@state-lab/recipes/tracker/api.ts'
import { baseApi, result } from '../base-api.ts'

export const projectsApi = baseApi.injectEndpoints({
  endpoints: (build) => ({
    getProjects: build.query<Project[], void>({
      queryFn: () => result(api.getProjects()),
      providesTags: ['Project'],
    }),
  }),
})

export const { useGetProjectsQuery } = projectsApi
