import { createRestBackend } from '@state-lab/rest'

/** The API at VITE_API_URL. */
export const remoteBackend = () => createRestBackend()
