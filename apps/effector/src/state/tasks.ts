import {
  addition,
  type Change,
  edit,
  removal,
  type Task,
  type TaskPatch,
  tasksWithPending,
} from '@state-lab/domain'
import { attach, combine, createEffect, createStore, sample } from 'effector'
import { $api } from './store.ts'
import { $confirmed, deltaReceived } from './sync.ts'

/** Every write goes through this effect, which rejects if the change fails. */
export const saveFx = attach({
  name: 'saveFx',
  source: $api,
  effect: (api, change: Change) => api.send(change),
})

// Read a `sample` as: when `clock` fires, call `target` with its value.
sample({ clock: saveFx.doneData, target: deltaReceived })

/** This page's unanswered changes, oldest first. */
export const $pending = createStore<Change[]>([], { name: '$pending' })
  .on(saveFx, (pending, change) => [...pending, change])
  // After a failure, this is the whole rollback.
  .on(saveFx.finally, (pending, { params }) =>
    pending.filter(({ id }) => id !== params.id),
  )

export const $tasks = combine($confirmed, $pending, (confirmed, pending) =>
  tasksWithPending(confirmed.values(), pending),
)

// An effect may call another. `attach` hands it the current value of a store.

export const addTaskFx = attach({
  name: 'addTaskFx',
  source: $api,
  effect: (api, title: string) => saveFx(addition([api.newTask(title)])),
})

export const updateTaskFx = createEffect({
  name: 'updateTaskFx',
  handler: ({ task, patch }: { task: Task; patch: TaskPatch }) =>
    saveFx(edit([task], patch)),
})

export const deleteTaskFx = createEffect({
  name: 'deleteTaskFx',
  handler: (task: Task) => saveFx(removal([task])),
})

export const markAllFx = attach({
  name: 'markAllFx',
  source: $tasks,
  effect: (tasks, completed: boolean) => saveFx(edit(tasks, { completed })),
})

export const clearCompletedFx = attach({
  name: 'clearCompletedFx',
  source: $tasks,
  effect: (tasks) => saveFx(removal(tasks.filter((task) => task.completed))),
})
