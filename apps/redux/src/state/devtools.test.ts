import { createTestApi } from '@state-lab/api/testing'
import { expect, test, vi } from 'vitest'
import { themeChosen } from './preferences.ts'
import { createAppStore } from './store.ts'
import { syncWithServer } from './sync.ts'
import { deleteTask } from './tasks.ts'

// Stands in for the browser extension. It logs each action as JSON, and jumps by reducing the
// start of the log again.
const log = vi.hoisted(() => {
  const actions: { type: string }[] = []
  const recording = (reducer, preloaded) => (state, action) => {
    if (action.type === 'jump')
      return actions.slice(0, action.to).reduce(reducer, preloaded)
    actions.push(JSON.parse(JSON.stringify(action)))
    return reducer(state, action)
  }
  vi.stubGlobal(
    '__REDUX_DEVTOOLS_EXTENSION_COMPOSE__',
    () =>
      (...enhancers) =>
      (createStore) => {
        const enhanced = enhancers.reduceRight(
          (next, enhance) => enhance(next),
          createStore,
        )
        return (reducer, preloaded) =>
          enhanced(recording(reducer, preloaded), preloaded)
      },
  )
  return actions
})

test('Redux DevTools logs what happened, and can jump to an earlier state and back', async () => {
  const { api, tasks } = createTestApi()
  const store = createAppStore(api)
  syncWithServer(store, api)
  await vi.waitUntil(() => store.getState().sync.load.status === 'ready')
  const before = store.getState()
  const start = log.length

  store.dispatch(themeChosen('dark'))
  void store.dispatch(deleteTask(tasks[0]))
  await vi.waitUntil(() => store.getState().tasks.pending.length === 0)
  const after = store.getState()
  expect(log.slice(start).map(({ type }) => type)).toEqual([
    'preferences/themeChosen',
    'tasks/changeSent',
    'sync/deltaReceived',
    'tasks/changeSaved',
  ])

  // The extension's own action, which is none of the app's.
  const jumpTo = (to: number) => store.dispatch({ type: 'jump', to } as never)
  jumpTo(start)
  expect(store.getState()).toEqual(before)

  jumpTo(log.length)
  expect(store.getState()).toEqual(after)
})
