import type { TaskApi } from '@state-lab/api'
import { atom } from 'recoil'

/** An atom, so that a test can give its RecoilRoot another backend. */
export const apiState = atom<TaskApi>({ key: 'api' })

/** By default a selector keeps every result it ever had, and each of the inputs that gave it. */
export const keepLatest = { cachePolicy_UNSTABLE: { eviction: 'most-recent' } } as const
