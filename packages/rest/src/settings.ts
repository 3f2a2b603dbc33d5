import type { Task } from '@state-lab/domain'
import type { GenericSchema } from 'valibot'

/** `read` checks and converts the API's value. `write` converts back, and undefined is not sent. */
type Field<Value> = {
  name: string
  read: GenericSchema<unknown, Value>
  write?: (value: Value) => unknown
}

/** By a link in the reply, by a query parameter, or by a function that gives the next URL. */
type Pages =
  | 'none'
  | { next: string }
  | { offset: string }
  | { number: string; first: 0 | 1 }
  | ((body: unknown) => string | null)

/** A place in a reply is a path such as `links.next`. Left out, it is the reply itself. */
export type Settings = {
  paths: { list: string; create: string; one: (id: string) => string }
  list: { at?: string; pages: Pages }
  reusesIds: boolean
  updateMethod: 'PATCH' | 'PUT'
  pollMs: number
  idField: string
  fields: { [Name in Exclude<keyof Task, 'id'>]: Field<Task[Name]> | 'absent' }
  user: () => string
  /** Where the record is in a reply about one task. */
  recordAt?: string
  /** Set it if an edit is answered with something other than the record or an empty body. */
  ignoreEditReply?: boolean
  /** Wraps the fields of a create or an edit. */
  bodyOf?: (fields: Record<string, unknown>) => unknown
  /** The header by which your API recognises a repeated create. */
  idempotencyHeader?: string
  headers?: () => Record<string, string> | Promise<Record<string, string>>
  credentials?: RequestCredentials
  /** Copies a cookie into a header of each write. */
  csrf?: { cookie: string; header: string }
  /** Awaited after a 401. The request is then sent once more. */
  refreshToken?: () => Promise<unknown>
  /** Called by the button of the “Signed out” notice. */
  signIn?: () => void
  /** The API's own words for a refusal, if errors.ts does not find them. */
  errorIn?: (body: unknown) => string | undefined
}
