import type { News } from '@state-lab/api/protocol'
import type { Filters, View } from '@state-lab/domain'

export type { User } from './user.ts'

/** What a request asks to see. The server and the browser both start from it. */
export type Visit = { filters: Filters; view: View }

/** The list as the server read it for a page, with the cursor to go on from, or why it could not. */
export type FirstLoad = { status: 'ready'; list: News } | { status: 'failed'; reason: string }

/** All that a store starts from. */
export type Served = Visit & { first: FirstLoad }
