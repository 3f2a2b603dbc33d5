import { api } from '@state-lab/recipes/tracker/api.ts'
import useSWR from 'swr'

export const projectsKey = 'projects'

export const useProjects = () => useSWR(projectsKey, api.getProjects)
