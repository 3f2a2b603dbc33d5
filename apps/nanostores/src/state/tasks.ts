import {
  addition,
  type Change,
  edit,
  failureNotice,
  isSaving,
  noticesOnSave,
  noticesOnSend,
  removal,
  type Task,
  type TaskPatch,
  tasksWithPending,
  taskWithPending,
} from '@state-lab/domain'
import { atom, computed, task as track } from 'nanostores'
import { $notices, notify } from './notices.ts'
import { $api } from './store.ts'
import { $confirmed, confirm } from './sync.ts'

/** This page's unanswered changes, oldest first. */
const $pending = atom<readonly Change[]>([])

/** What the screen shows: the server's tasks with those changes laid over. */
export const $tasks = computed([$confirmed, $pending], (confirmed, pending) =>
  tasksWithPending(confirmed.values(), pending),
)

/** The same for one task. An edit to another leaves these as they are. */
export const createTaskStores = (id: string) => ({
  $task: computed([$confirmed, $pending], (confirmed, pending) =>
    taskWithPending(id, confirmed.get(id), pending),
  ),
  $saving: computed($pending, (pending) => isSaving(id, pending)),
})

/** Shows a change at once and sends it. It rejects if the change fails. */
export const submit = (change: Change) =>
  // The library's `task`, renamed here, marks async work for `allTasks`.
  track(async () => {
    $pending.set([...$pending.get(), change])
    $notices.set(noticesOnSend($notices.get(), change))
    try {
      confirm(await $api.get().send(change))
      $notices.set(noticesOnSave($notices.get(), change))
    } catch (error) {
      notify(failureNotice(change, error))
      throw error
    } finally {
      // After a failure, this is the whole rollback.
      $pending.set($pending.get().filter((other) => other !== change))
    }
  })

export const addTask = (title: string) =>
  submit(addition([$api.get().newTask(title)]))

export const updateTask = (task: Task, patch: TaskPatch) =>
  submit(edit([task], patch))

export const deleteTask = (task: Task) => submit(removal([task]))

export const markAll = (completed: boolean) =>
  submit(edit($tasks.get(), { completed }))

export const clearCompleted = () =>
  submit(removal($tasks.get().filter((task) => task.completed)))
