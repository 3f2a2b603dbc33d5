// Describes your API. Nothing is detected: a reply that does not fit this file is an error.
// The README has the lines for FastAPI, Rails, Laravel, PostgREST and json-server.
import { PRIORITIES } from '@state-lab/domain'
import * as v from 'valibot'
import { isoTime } from './records.ts'
import type { Settings } from './settings.ts'

export const config: Settings = {
  // Under VITE_API_URL, exactly as written. The id comes escaped.
  paths: { list: '/tasks/', create: '/tasks/', one: (id) => `/tasks/${id}/` },
  // The records are in `results`, and `next` is the next page's URL, or null on the last page.
  list: { at: 'results', pages: { next: 'next' } },
  // Whether a new record can get a deleted one's id, as in SQLite without AUTOINCREMENT.
  reusesIds: false,
  updateMethod: 'PATCH',
  pollMs: 3000,

  idField: 'id',
  // Each field's name in your API, and its schema. Write 'absent' for one that your API lacks.
  fields: {
    title: { name: 'title', read: v.string() },
    description: { name: 'description', read: v.string() },
    completed: { name: 'completed', read: v.boolean() },
    priority: { name: 'priority', read: v.picklist(PRIORITIES) },
    assignee: { name: 'assignee', read: v.nullable(v.string()) },
    createdAt: { name: 'createdAt', read: isoTime, write: (time) => new Date(time).toISOString() },
  },

  // The id of whoever is signed in. It keeps one person's unsaved changes from the next.
  user: () => '',
  // Sign-in and the other optional settings are in settings.ts. For example:
  // headers: async () => ({ Authorization: `Bearer ${await getToken()}` }),
}
