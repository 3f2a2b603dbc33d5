import { SIGNED_OUT, WRITE_ROUTES } from '@state-lab/api/protocol'
import { parseFilters, parsePreferences, reasonOf, type View } from '@state-lab/domain'
import type { ServerBackend } from '@state-lab/server/parts'
import { cookies } from 'next/headers'
import { redirect } from 'next/navigation'
import { connection } from 'next/server'
import { taskBackend } from './backend.ts'
import type { FirstLoad, Visit } from './index.ts'
import { VIEW_COOKIE } from './inline.ts'
import { currentUser } from './user.ts'

/** The props that Next gives a page. */
export type PageProps = { searchParams: Promise<Record<string, string | string[] | undefined>> }

/** For a layout or a page. It sends someone who is signed out to the sign-in page. */
export async function requireUser() {
  // Never while building.
  await connection()
  return (await currentUser()) ?? redirect('/login')
}

export async function readView(): Promise<View> {
  return parsePreferences({ view: (await cookies()).get(VIEW_COOKIE)?.value }).view
}

export async function readVisit(searchParams: PageProps['searchParams']): Promise<Visit> {
  const query = new URLSearchParams()
  for (const [name, values = []] of Object.entries(await searchParams)) {
    for (const value of [values].flat()) query.append(name, value)
  }
  return { filters: parseFilters(query.toString()), view: await readView() }
}

/** A failure is a value, because in production Next hides the message of whatever is thrown. */
export async function readTasks(): Promise<FirstLoad> {
  await requireUser()
  try {
    return { status: 'ready', list: await taskBackend().list() }
  } catch (error) {
    return { status: 'failed', reason: reasonOf(error) }
  }
}

/** For a Server Action, which anyone can call with anything. It refuses what the HTTP API refuses. */
export const writeTasks: ServerBackend['write'] = async (write, options) => {
  if (!(await currentUser())) throw new Error(SIGNED_OUT)
  if (!Object.hasOwn(WRITE_ROUTES, write?.type)) throw new Error('There is no such change.')
  if (typeof options?.key !== 'string' || !options.key) throw new Error('A change needs a key.')
  return taskBackend().write(write, options)
}
