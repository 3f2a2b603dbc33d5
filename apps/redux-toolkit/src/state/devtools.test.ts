import type { UnknownAction } from '@reduxjs/toolkit'
import { createTestApi } from '@state-lab/api/testing'
import { removal } from '@state-lab/domain'
import { expect, test, vi } from 'vitest'
import { themeChosen } from './preferences.ts'
import { createAppStore } from './store.ts'
import { syncWithServer } from './sync.ts'
import { deleteTasks } from './tasks.ts'

// Stands in for the browser extension. It logs each action as JSON, and jumps by reducing the
// start of the log again.
const log = vi.hoisted(() => {
  const actions: UnknownAction[] = []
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
  void store.dispatch(deleteTasks(removal([tasks[0]])))
  await vi.waitUntil(() => store.getState().tasks.pending.length === 0)
  const after = store.getState()
  expect(log.slice(start).map(({ type }) => type)).toEqual([
    'preferences/themeChosen',
    'tasks/delete/pending',
    'sync/deltaReceived',
    'tasks/delete/fulfilled',
  ])

  store.dispatch({ type: 'jump', to: start })
  expect(store.getState()).toEqual(before)

  store.dispatch({ type: 'jump', to: log.length })
  expect(store.getState()).toEqual(after)
})
