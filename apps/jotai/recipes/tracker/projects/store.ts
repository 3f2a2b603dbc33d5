import { api } from '@state-lab/recipes/tracker/api.ts'
import { atomWithFetch } from '../atom-with-fetch.ts'

export const projectsAtom = atomWithFetch(api.getProjects)
