import { TASK_GONE, type Write } from '@state-lab/api/protocol'
import { randomId, reasonOf, type Task, TASK_DEFAULTS, type TaskPatch } from '@state-lab/domain'
import { forEach } from './bulk.ts'
import { check, isMissing, Refusal, statusOf, withAdvice } from './errors.ts'
import { markOf, type Mirror } from './mirror.ts'
import { contradiction, type Reader } from './reader.ts'
import { toRaw, toRecord } from './records.ts'
import { warn } from './report.ts'
import type { Requests } from './requests.ts'
import type { Settings } from './settings.ts'

const MAY_BE_SAVED = 'It may have been saved, so look for it in the list before you retry.'

/** Any other failure leaves it open whether the API has acted. */
export const changedNothing = (error: unknown) => statusOf(error) >= 400 && statusOf(error) < 500

/** Carries out a write as one request for each task. `look` reads the list, and never fails. */
export function createWriter(
  settings: Settings,
  requests: Requests,
  mirror: Mirror,
  { claims, written, during }: Reader,
  look: () => Promise<unknown>,
) {
  const { names } = mirror
  /** The creates that may have been saved, by task id. Where a 201 said so, with its unreadable reply. */
  const doubts = new Map<string, Error | undefined>()

  const keyOf = (id: string) => names.keyOf(id)?.replace(/^\?.*/s, '')

  async function add(task: Task, once: string) {
    const { id, title, createdAt } = task
    const [key, former] = [keyOf(id), mirror.get(id)]
    // Undo adds a task again, but its delete may have failed or done nothing.
    if (key && names.idOf(key) === id) {
      const record = await requests.read(key).catch((error: unknown) => {
        if (!former?.gone) throw error
      })
      claims.delete(key)
      written.add(key)
      if (record) return mirror.put(record, id)
    } else if (!key) names.pair(id, markOf(task))
    if (doubts.get(id)) throw doubts.get(id)

    // A deleted record goes back as it came, but for its id and any edit that was not saved.
    const { [settings.idField]: _, ...raw } = former?.record.raw ?? {}
    const was: Record<string, unknown> = { ...former?.task }
    const edited = Object.entries(task).filter(([name, value]) => value !== was[name])
    let status = 0
    try {
      const reply = await requests.create(
        { ...raw, ...toRaw(settings, Object.fromEntries(edited)) },
        `${once}-${id}`,
      )
      status = reply.status
      const record = requests.recordIn(reply.text)
      doubts.delete(id)
      mirror.put(record, id, createdAt)
      written.add(record.key)
      claims.set(record.key, { title, values: record.fields })
      const problem = contradiction({ title, values: task }, record)
      if (problem) warn([problem])
    } catch (error) {
      if (changedNothing(error)) throw error
      const doubt = new Error(`${reasonOf(error)} ${MAY_BE_SAVED}`, { cause: error })
      doubts.set(id, status === 201 ? doubt : undefined)
      throw doubt
    }
  }

  async function change(id: string, patch?: TaskPatch) {
    const [key, known] = [keyOf(id), mirror.get(id)]
    if (!key || known?.gone) return
    doubts.delete(id)
    // PUT would send other people's fields back as they were, and a reused id is another task.
    const isPut = patch && settings.updateMethod === 'PUT'
    const before = isPut || settings.reusesIds || !known ? await requests.read(key) : known.record
    if (!before && !known) return
    if (!before) throw new Refusal(404, withAdvice('The server did not find it.', check('paths')))
    const { title } = before.fields
    const earlier = claims.get(key)?.values
    claims.delete(key)

    if (!patch) {
      await requests.remove(key)
      written.add(key)
      claims.set(key, { title })
      return mirror.drop(id)
    }
    const raw = { ...before.raw, ...toRaw(settings, patch) }
    const record =
      (await requests.update(key, isPut ? raw : toRaw(settings, patch))) ?? toRecord(settings, raw)
    written.add(key).add(record.key)
    mirror.put(record, id)
    const problem = contradiction({ title, values: patch }, record)
    if (problem) throw new Error(problem)
    claims.set(record.key, { title, values: { ...earlier, ...patch } })
  }

  return async (write: Write, key: string) => {
    const patch = write.type === 'update' ? write.patch : undefined
    const absent = Object.entries(settings.fields).find(
      ([name, field]) => field === 'absent' && patch && name in patch,
    )
    if (absent) throw new Error(`The server does not store “${absent[0]}”.`)

    const tasks = (write.type === 'add' ? write.tasks : [])
      .map((fields) => ({ ...TASK_DEFAULTS, id: randomId(), createdAt: Date.now(), ...fields }))
      .sort((a, b) => a.createdAt - b.createdAt)
    const added = new Map(tasks.map((task) => [task.id, task]))
    const ids = write.type === 'add' ? Array.from(added.keys()) : write.ids
    const done = new Set<string>()
    const left = () => ids.filter((id) => !done.has(id))
    if (tasks.some(({ id }) => doubts.has(id))) await look()

    // Creates go one at a time, so that the API numbers the tasks in their order.
    const failures = await during(
      forEach(ids, write.type === 'add' ? 1 : 4, async (id) => {
        const task = added.get(id)
        await (task ? add(task, key) : change(id, patch))
        done.add(id)
      }),
    )
    // A 404 is a task that someone has deleted, or a wrong path. A redirect can come after the
    // work or in its place. The list tells which.
    if (
      write.type !== 'add' &&
      failures.some((error) => isMissing(error) || statusOf(error) < 400)
    ) {
      await look()
      const has = (id: string) =>
        patch && !contradiction({ title: '', values: patch }, mirror.get(id)?.record)
      for (const id of left()) if (mirror.get(id)?.gone || has(id)) done.add(id)
    }
    if (left().length > 0) {
      const progress = `${ids.length - left().length} of ${ids.length} went through, and Retry sends the rest.`
      throw done.size > 0
        ? new Error(`${progress} ${reasonOf(failures[0])}`, { cause: failures[0] })
        : failures[0]
    }
    const isGone = (id: string) => mirror.get(id)?.gone ?? true
    if (patch && ids.length > 0 && ids.every(isGone)) throw new Error(TASK_GONE)
  }
}
