import {
  action,
  batch,
  computed,
  createModel,
  type ReadonlySignal,
  signal,
} from '@preact/signals-react'
import type { TaskApi } from '@state-lab/api'
import {
  addition,
  type Change,
  type Delta,
  edit,
  failureNotice,
  removal,
  type Task,
  type TaskPatch,
  taskWithPending,
} from '@state-lab/domain'
import type { NoticesModel } from './notices.ts'

function createTaskSignals(id: string) {
  // What the server last said.
  const confirmed = signal<Task>()
  // This page's unanswered changes to the task, oldest first.
  const pending = signal<readonly Change[]>([])
  // What the screen shows.
  const task = computed(() =>
    taskWithPending(id, confirmed.value, pending.value),
  )
  return { confirmed, pending, task }
}

type OwnSignals = ReturnType<typeof createTaskSignals>

const isInUse = ({ confirmed, pending }: OwnSignals) =>
  confirmed.value !== undefined || pending.value.length > 0

/** Read-only outside this file, because an assignment would not be saved. */
export type TaskSignals = {
  task: ReadonlySignal<Task | undefined>
  pending: ReadonlySignal<readonly Change[]>
}

export const TasksModel = createModel(
  (api: TaskApi, notices: InstanceType<typeof NoticesModel>) => {
    // Signals in a signal. It changes only when a task comes or goes, and what
    // it drops is freed.
    const byId = signal<ReadonlyMap<string, OwnSignals>>(new Map())
    const all = computed(() =>
      Array.from(byId.value.values(), ({ task }) => task.value).filter(
        (task) => task !== undefined,
      ),
    )

    /** The signals of these tasks, which are made if they are new. */
    function signalsOf(ids: string[]) {
      const made = ids
        .filter((id) => !byId.value.has(id))
        .map((id) => [id, createTaskSignals(id)] as const)
      if (made.length > 0) byId.value = new Map([...byId.value, ...made])
      return ids.flatMap((id) => byId.value.get(id) ?? [])
    }

    function dropUnused(touched: OwnSignals[]) {
      if (touched.every(isInUse)) return
      byId.value = new Map([...byId.value].filter(([, task]) => isInUse(task)))
    }

    // An action batches its writes, so readers hear of them once.
    const confirm = action(({ tasks, removed }: Delta) => {
      const touched = signalsOf([...tasks.map(({ id }) => id), ...removed])
      // The deleted ones come last, and get `undefined`.
      touched.forEach(
        ({ confirmed }, index) => (confirmed.value = tasks[index]),
      )
      dropUnused(touched)
    })

    /** Shows a change at once and sends it. It rejects if the change fails. */
    async function submit(change: Change) {
      const touched = signalsOf(Object.keys(change.tasks))
      for (const { pending } of touched)
        pending.value = [...pending.value, change]
      notices.changeSent(change)
      try {
        confirm(await api.send(change))
        notices.changeSaved(change)
      } catch (error) {
        notices.notify(failureNotice(change, error))
        throw error
      } finally {
        // After a failure, this is the whole rollback. The model's own batch
        // ended at the `await`.
        batch(() => {
          for (const { pending } of touched)
            pending.value = pending.value.filter((other) => other !== change)
          dropUnused(touched)
        })
      }
    }

    return {
      byId: byId as ReadonlySignal<ReadonlyMap<string, TaskSignals>>,
      all,
      confirm,
      submit,
      addTask: (title: string) => submit(addition([api.newTask(title)])),
      updateTask: (task: Task, patch: TaskPatch) => submit(edit([task], patch)),
      deleteTask: (task: Task) => submit(removal([task])),
      markAll: (completed: boolean) => submit(edit(all.value, { completed })),
      clearCompleted: () =>
        submit(removal(all.value.filter((task) => task.completed))),
    }
  },
)
