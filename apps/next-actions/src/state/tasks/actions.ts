'use server'

import { hash } from 'node:crypto'
import type { Write } from '@state-lab/api/protocol'
import {
  isBlank,
  randomId,
  reasonOf,
  type Task,
  type TaskPatch,
} from '@state-lab/domain'
import { writeTasks } from '@state-lab/next/request'
import { refresh } from 'next/cache'
import { headers } from 'next/headers'
import { redirect } from 'next/navigation'

// Each export is a public endpoint, and its types stop nobody: `writeTasks`
// checks the user, and every field and limit. With one `key`, a change is
// saved only once.
//
// React refuses an array with over a million characters in it, which a bulk
// action can have. So tasks come by id, and ids with commas between them.

type Keyed = { key: string }

export async function addTasks({
  key,
  tasks,
}: Keyed & { tasks: Record<string, Task> }) {
  return save(key, { type: 'add', tasks: Object.values(tasks ?? {}) })
}

export async function updateTasks({
  key,
  ids,
  patch,
}: Keyed & { ids: string; patch: TaskPatch }) {
  return save(key, { type: 'update', ids: String(ids).split(','), patch })
}

export async function deleteTasks({ key, ids }: Keyed & { ids: string }) {
  return save(key, { type: 'remove', ids: String(ids).split(',') })
}

/** Returns why it failed, because in production Next hides what is thrown. */
async function save(key: string, write: Write) {
  try {
    await writeTasks(write, { key })
    // Renders the page into this reply. Nothing is cached, so no tag is needed.
    refresh()
    return undefined
  } catch (error) {
    return reasonOf(error)
  }
}

type Refusal = { title: string; reason: string } | undefined

/** Adds a task from a form that was posted before the page's script had run. */
export async function addFromForm(
  _previous: Refusal,
  form: FormData,
): Promise<Refusal> {
  const title = form.get('title')
  if (typeof title === 'string' && !isBlank(title)) {
    // A double click posts the same form twice.
    const formKey = form.get('key') ?? randomId()
    const key = hash('sha256', JSON.stringify([formKey, title]))
    try {
      await writeTasks(
        { type: 'add', tasks: [{ title: title.trim() }] },
        { key },
      )
    } catch (error) {
      return { title, reason: reasonOf(error) }
    }
  }
  // Back to the form's page, so that a reload does not post again. A path that
  // began with two slashes would lead to another site.
  const page = URL.parse((await headers()).get('referer') ?? '')
  return redirect(page ? page.pathname.replace(/^\/*/, '/') + page.search : '/')
}
