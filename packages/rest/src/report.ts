import { Unreachable } from '@state-lab/api/protocol'
import { trouble } from '@state-lab/api/trouble'
import { reasonOf } from '@state-lab/domain'
import { statusOf } from './errors.ts'
import type { Settings } from './settings.ts'

/** Says why the list is out of date. With no error, or no server, the page's own word stands. */
export function reportConnection({ signIn }: Settings, error?: unknown) {
  const action = signIn && { action: { label: 'Sign in', run: signIn } }
  const signedOut = {
    title: 'Signed out',
    detail: 'Sign in again to see and save changes.',
    ...action,
  }
  const stale =
    statusOf(error) === 401 ? signedOut : { title: 'Not up to date', detail: reasonOf(error) }
  trouble.set('connection', !error || error instanceof Unreachable ? undefined : stale)
}

export const reportWait = () =>
  trouble.set('connection', { title: 'Waiting', detail: 'The server has asked for a pause.' })

/** Adds to the warning, since what it says already may be the only copy of someone's text. */
export function warn(sentences: string[]) {
  if (sentences.length === 0) return
  const more = sentences.length > 10 ? `There are ${sentences.length - 10} more.` : ''
  const all = [...sentences.slice(0, 10), more, trouble.get().warning]
  trouble.set('warning', all.filter(Boolean).join(' '))
}
