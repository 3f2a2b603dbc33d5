import { backend } from '../page/globals.ts'
import {
  find,
  findByText,
  isShown,
  labelled,
  NEW_TASK,
  pressEnter,
  ROWS,
  shownTitles,
  typeInto,
} from '../page/screen.ts'
import { quiet } from '../page/waiting.ts'

export type Action = {
  /** The one task that it changes. */
  taskId?: string
  perform: () => unknown
  /** True once the screen shows the outcome. */
  done: () => boolean
}

const SEARCH = labelled('Search')
const TITLE = labelled('Title')
const FAILURE = '[role="alert"]'
const DETAILS = '[aria-label^="Priority of"]'

const rowCount = () => shownTitles().length
const taskCount = () => backend().tasks().length

/** An open task near the middle of the list. */
function target() {
  const open = backend()
    .tasks()
    .filter((task) => !task.completed)
  const task = open[Math.floor(open.length / 2)]
  if (!task) throw new Error('Every task is completed.')
  return { taskId: task.id, title: task.title, checkbox: labelled(task.title) }
}

const chooseView = (name: string, shows: string): Action => ({
  perform: () => findByText(name).click(),
  done: () => isShown(shows),
})

/** What a user, or another client, can do. Each entry looks at the page as it now is. */
export const ACTIONS = {
  type: () => ({
    perform: () => typeInto(NEW_TASK, 'A'),
    done: () => isShown(`${NEW_TASK}[value="A"]`),
  }),
  add: () => ({
    async perform() {
      typeInto(NEW_TASK, 'Added')
      await quiet()
      findByText('Add task').click()
    },
    done: () => isShown(labelled('Added')),
  }),
  toggle() {
    const { taskId, checkbox } = target()
    return {
      taskId,
      perform: () => find(checkbox).click(),
      done: () => isShown(`${ROWS}.completed > ${checkbox}`),
    }
  },
  rename() {
    const { taskId, title } = target()
    return {
      taskId,
      async perform() {
        find(labelled(`Edit ${title}`)).click()
        await quiet()
        typeInto(TITLE, `${title}, renamed`)
        await quiet()
        pressEnter(TITLE)
      },
      done: () => isShown(labelled(`${title}, renamed`)),
    }
  },
  remote() {
    const { taskId, title } = target()
    const patch = { title: `${title}, pushed` }
    return {
      taskId,
      perform: () => backend().writeAsOther({ type: 'update', ids: [taskId], patch }),
      done: () => isShown(labelled(patch.title)),
    }
  },
  failure() {
    const { taskId, checkbox } = target()
    return {
      taskId,
      perform() {
        backend().failNextWrite()
        find(checkbox).click()
      },
      done: () => isShown(FAILURE),
    }
  },
  notice: () => ({
    perform: () => find(labelled('Dismiss')).click(),
    done: () => !isShown(FAILURE),
  }),
  offline: () => ({
    perform: () => backend().setOnline(false),
    done: () => find(labelled('Notices')).textContent.includes('Offline'),
  }),
  theme: () => ({
    perform: () => find(labelled('Dark theme')).click(),
    done: () => isShown('[data-theme="dark"]'),
  }),
  search: () => ({ perform: () => typeInto(SEARCH, 'x'), done: () => rowCount() < taskCount() }),
  clearSearch: () => ({
    perform: () => typeInto(SEARCH, ''),
    done: () => rowCount() === taskCount(),
  }),
  detailedView: () => chooseView('Detailed', DETAILS),
  switchView: () => chooseView('Summary', labelled('Summary')),
  listView: () => chooseView('List', ROWS),
  markAll: () => ({
    perform: () => findByText('Mark all as complete').click(),
    done: () => !isShown(`${ROWS}:not(.completed)`),
  }),
  clearCompleted: () => ({
    perform: () => findByText('Clear completed').click(),
    done: () => !isShown(`${ROWS}.completed`),
  }),
} satisfies Record<string, () => Action>

export type ActionName = keyof typeof ACTIONS
