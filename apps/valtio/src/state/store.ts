import { connectApi } from '@state-lab/api'

// There is no store to set up: each topic exports its own proxy and the functions that mutate it.
export const api = connectApi()
