import {
  addition,
  type Change,
  edit,
  failureNotice,
  removal,
  type Task,
  type TaskPatch,
} from '@state-lab/domain'
import {
  createCollection,
  createOptimisticAction,
  type PendingMutation,
} from '@tanstack/react-db'
import { api, useStore } from './store.ts'
import { syncedWithServer } from './sync.ts'

// A write shows at once, and its handler saves it. If the handler throws, the
// collection rolls the write back.
export const taskCollection = createCollection({
  id: 'tasks',
  ...syncedWithServer(),
  // `orderBy` places rows much faster when they reach it in order.
  compare: (a, b) => a.createdAt - b.createdAt,
  onInsert: ({ transaction }) =>
    save(addition(transaction.mutations.map(({ modified }) => modified))),
  onUpdate: async ({ transaction }) => {
    await Promise.all(editsOf(transaction.mutations).map(save))
  },
  onDelete: ({ transaction }) =>
    save(removal(transaction.mutations.map(({ original }) => original))),
})

async function save(change: Change): Promise<void> {
  const { changeSent, changeSaved, notify } = useStore.getState()
  changeSent(change)
  try {
    // A handler must sync its result before it returns, or the row springs back.
    taskCollection.utils.writeSaved(await api.send(change))
    changeSaved(change)
  } catch (error) {
    notify(failureNotice(change, error))
    throw error
  }
}

/** The API takes one patch for many tasks, so equal changes share a request. */
function editsOf(mutations: PendingMutation<Task, 'update'>[]) {
  const groups = Map.groupBy(mutations, ({ changes }) =>
    JSON.stringify(changes),
  )
  return Array.from(groups.values(), (group) =>
    edit(
      group.map(({ original }) => original),
      group[0]?.changes ?? {},
    ),
  )
}

const idsOf = (tasks: Task[]) => tasks.map(({ id }) => id)

// Each returns its transaction, whose `when('settled')` rejects if it fails.

export const addTask = (title: string) =>
  taskCollection.insert(api.newTask(title))

export const updateTask = ({ id }: Task, patch: TaskPatch) =>
  taskCollection.update(id, (draft) => {
    Object.assign(draft, patch)
  })

export const deleteTask = ({ id }: Task) => taskCollection.delete(id)

export const markAll = (completed: boolean) =>
  taskCollection.update(idsOf(taskCollection.toArray), (drafts) => {
    for (const draft of drafts) draft.completed = completed
  })

export const clearCompleted = () =>
  taskCollection.delete(
    idsOf(taskCollection.toArray.filter((task) => task.completed)),
  )

// Undo and Retry send a change that is already made, under its own id. An
// action saves in its own way, in place of the handlers.
const resend = createOptimisticAction<Change>({
  onMutate(change) {
    const tasks = Object.values(change.tasks)
    // Since it was made, tasks may have come or gone.
    const present = idsOf(tasks).filter((id) => taskCollection.has(id))
    if (change.type === 'add') {
      taskCollection.insert(tasks.filter(({ id }) => !taskCollection.has(id)))
    } else if (present.length === 0) {
      return
    } else if (change.type === 'remove') {
      taskCollection.delete(present)
    } else {
      taskCollection.update(present, (drafts) => {
        for (const draft of drafts) Object.assign(draft, change.patch)
      })
    }
  },
  mutationFn: save,
})

export async function submit(change: Change) {
  const transaction = resend(change)
  // A transaction that alters no row is not saved, but the server may need it.
  await (transaction.mutations.length > 0
    ? transaction.when('settled')
    : save(change))
}
