import { computed, createModel } from '@preact/signals-react'
import type { TaskApi } from '@state-lab/api'
import { noticesNow } from '@state-lab/domain'
import { createRequiredContext } from '@state-lab/ui'
import { DerivedModel } from './derived.ts'
import { FiltersModel } from './filters.ts'
import { NoticesModel } from './notices.ts'
import { PreferencesModel } from './preferences.ts'
import { SyncModel } from './sync.ts'
import { TasksModel } from './tasks.ts'

/**
 * A model's functions are batched actions, and disposing of it ends every
 * effect inside.
 */
export const AppModel = createModel((api: TaskApi) => {
  const notices = new NoticesModel()
  const tasks = new TasksModel(api, notices)
  const sync = new SyncModel(api, tasks)
  const filters = new FiltersModel()
  const derived = new DerivedModel(tasks.all, filters.filters)
  const preferences = new PreferencesModel()
  // Retry acts on the tasks as they are now, once they have loaded.
  const shownNotices = computed(() =>
    noticesNow(
      notices.notices.value,
      sync.load.value.status === 'ready' ? tasks.all.value : undefined,
    ),
  )
  return { notices, shownNotices, tasks, sync, filters, derived, preferences }
})

// The model never changes, so the context causes no render. It is there for
// React Compiler, which reads `.value` afresh from what a hook returns, but
// only once from what a module exports.
export const [AppContext, useApp] =
  createRequiredContext<InstanceType<typeof AppModel>>('AppContext')
