// @vitest-environment happy-dom
// Runs both sides of the tables' rows. A row names its test in migration.json.
import { MutationObserver, QueryClient, QueryObserver } from '@tanstack/react-query'
import { act, cleanup, render, renderHook } from '@testing-library/react'
import { memo, startTransition, Suspense, use, useDeferredValue, useReducer, useState } from 'react'
import { connect, Provider } from 'react-redux'
import { applyMiddleware, combineReducers, legacy_createStore } from 'redux'
import { persistReducer, persistStore } from 'redux-persist'
import createSagaMiddleware from 'redux-saga'
import { call, put, takeLatest } from 'redux-saga/effects'
import { thunk } from 'redux-thunk'
import { afterEach, expect, test, vi } from 'vitest'
import * as zustand from 'zustand'
import { devtools, persist } from 'zustand/middleware'
import { useShallow } from 'zustand/react/shallow'
import { moveFromReduxPersist } from '../examples/from-redux-persist.ts'

const FIXED = 'If the library has changed, update the row in migration.json'

afterEach(() => {
  cleanup()
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  localStorage.clear()
})

const storage = {
  getItem: async (key) => localStorage.getItem(key),
  setItem: async (key, text) => localStorage.setItem(key, text),
}

async function runReduxPersist(reducer) {
  const store = legacy_createStore(reducer)
  const { promise, resolve } = Promise.withResolvers()
  const persistor = persistStore(store, null, resolve)
  await promise
  store.dispatch({ type: 'tick' })
  await persistor.flush()
}

function openPreferences() {
  moveFromReduxPersist({ slice: 'preferences', name: 'preferences' })
  return zustand.createStore(persist(() => ({ theme: 'light' }), { name: 'preferences' }))
}

test('what redux-persist stored opens in Zustand, once', async () => {
  const preferences = (state = { theme: 'dark' }) => state
  const ticks = (count = 0) => count + 1
  for (const reducer of [
    persistReducer({ key: 'root', storage }, combineReducers({ ticks, preferences })),
    combineReducers({ preferences: persistReducer({ key: 'preferences', storage }, preferences) }),
  ]) {
    await runReduxPersist(reducer)
    openPreferences()
    expect(openPreferences().getState()).toEqual({ theme: 'dark' })
    expect(JSON.parse(localStorage.preferences)).toEqual({ state: { theme: 'dark' }, version: 0 })

    // As on sign-out.
    openPreferences().persist.clearStorage()
    expect(openPreferences().getState()).toEqual({ theme: 'light' })
  }
  expect(localStorage.getItem('persist:root')).toContain('ticks')
})

test('a slice that is a list becomes a field', () => {
  localStorage.setItem('persist:root', JSON.stringify({ cart: '["tea"]' }))
  moveFromReduxPersist({ slice: 'cart', name: 'cart' })
  expect(JSON.parse(localStorage.cart).state).toEqual({ cart: ['tea'] })
})

test('what redux-persist stored is reported and kept, if it cannot be read', () => {
  const report = vi.spyOn(console, 'error').mockImplementation(() => {})
  const damaged = '{"preferences":"{\\"the'
  localStorage.setItem('persist:root', damaged)

  expect(openPreferences().getState()).toEqual({ theme: 'light' })
  expect(report).toHaveBeenCalledOnce()
  expect(localStorage.getItem('persist:root')).toBe(damaged)
})

test('a reducer keeps its meaning in a field of a store, and not at the top', () => {
  const reducer = (cart, action) => cart.filter((item) => item !== action.item)
  const [start, action] = [['tea', 'jam'], { item: 'tea' }]
  const { result } = renderHook(() => useReducer(reducer, start))
  act(() => result.current[1](action))

  const inField = zustand.createStore(() => ({ cart: start }))
  inField.setState(({ cart }) => ({ cart: reducer(cart, action) }))
  expect(inField.getState().cart).toEqual(result.current[0])

  const atTop = zustand.createStore(() => start)
  atTop.setState((state) => reducer(state, action))
  expect(atTop.getState(), FIXED).toEqual({ 0: 'jam', 1: 'jam' })
})

test('`connect` compares shallowly and memoises, as `useShallow` and `memo` do', () => {
  const store = legacy_createStore(() => ({ count: 1 }))
  const useStore = zustand.create(() => ({ count: 1 }))
  const mapState = ({ count }) => ({ count })
  const Inner = vi.fn(() => null)
  const Connected = connect(mapState)(Inner)
  const Hooked = memo(() => <Inner {...useStore(useShallow(mapState))} />)
  const page = () => (
    <Provider store={store}>
      <Connected />
      <Hooked />
    </Provider>
  )
  render(page()).rerender(page())
  act(() => void store.dispatch({ type: 'other' }))
  act(() => useStore.setState({ other: true }))
  expect(Inner.mock.calls.map(([{ count }]) => count)).toEqual([1, 1])
  expect(Object.keys(zustand).sort(), FIXED).toEqual(['create', 'createStore', 'useStore'])
})

test('a Zustand selector that builds an object loops, unless it is in `useShallow`', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const useStore = zustand.create(() => ({ count: 1 }))
  const pick = ({ count }) => ({ count })
  expect(() => renderHook(() => useStore(pick)), FIXED).toThrow('Maximum update depth')
  expect(renderHook(() => useStore(useShallow(pick))).result.current).toEqual({ count: 1 })
})

test('a thunk, an async action and a mutation tell their caller how they ended', async () => {
  const save = (count) => Promise.reject(new Error(`Refused ${count}`))
  const redux = legacy_createStore(() => ({ count: 1 }), applyMiddleware(thunk))
  const store = zustand.createStore((_set, get) => ({ count: 1, save: () => save(get().count) }))
  const mutation = new MutationObserver(new QueryClient(), { mutationFn: save })

  await expect(redux.dispatch((_, getState) => save(getState().count))).rejects.toThrow('Refused 1')
  await expect(store.getState().save()).rejects.toThrow('Refused 1')
  await expect(mutation.mutate(1)).rejects.toThrow('Refused 1')
})

test('a late reply is dropped by `takeLatest`, an aborted signal, and a key that holds the arguments', async () => {
  const replies = { old: Promise.withResolvers(), new: Promise.withResolvers() }
  const sagas = createSagaMiddleware()
  const store = legacy_createStore((shown, { found }) => found ?? shown, applyMiddleware(sagas))
  sagas.run(function* () {
    yield takeLatest('search', function* ({ text }) {
      yield put({ type: 'found', found: yield call(() => replies[text].promise) })
    })
  })
  const signals = {}
  const queryFor = (text) => ({
    queryKey: [text],
    queryFn({ signal }) {
      signals[text] = signal
      return replies[text].promise
    },
  })
  const query = new QueryObserver(new QueryClient(), queryFor('old'))
  query.subscribe(() => {})

  let latest
  const found = zustand.createStore(() => ({ rows: '' }))
  async function search(text) {
    latest?.abort()
    const { signal } = (latest = new AbortController())
    const rows = await replies[text].promise
    if (!signal.aborted) found.setState({ rows })
  }

  void search('old')
  void search('new')
  store.dispatch({ type: 'search', text: 'old' })
  store.dispatch({ type: 'search', text: 'new' })
  query.setOptions(queryFor('new'))
  replies.new.resolve('new rows')
  replies.old.resolve('old rows')

  await expect.poll(() => query.getCurrentResult().data).toBe('new rows')
  expect(store.getState()).toBe('new rows')
  expect(found.getState().rows).toBe('new rows')
  expect([signals.old.aborted, signals.new.aborted]).toEqual([true, false])
})

test('a transition holds back React’s own state, and not a store’s, unless its value is deferred', async () => {
  const never = new Promise(() => {})
  const useStore = zustand.create(() => false)
  let setOwn
  function Page() {
    const [own, set] = useState(false)
    setOwn = set
    return useStore() || own ? use(never) : 'Before'
  }
  const Deferred = () => (useDeferredValue(useStore()) ? use(never) : 'Before')
  const deferred = render(
    <Suspense fallback="Loading">
      <Deferred />
    </Suspense>,
  )
  const { container } = render(
    <Suspense fallback="Loading">
      <Page />
    </Suspense>,
  )
  await act(async () => startTransition(() => setOwn(true)))
  expect(container.textContent).toBe('Before')
  await act(async () => startTransition(() => useStore.setState(true)))
  expect(container.textContent, FIXED).toBe('Loading')
  expect(deferred.container.textContent).toBe('Before')
})

test('`devtools` takes an action’s name from the third argument of `set`', () => {
  const send = vi.fn()
  vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', {
    connect: () => ({ init() {}, subscribe() {}, send }),
  })
  const store = zustand.createStore(devtools(() => ({ count: 0 }), { enabled: true }))

  store.setState({ count: 1 }, false, 'counter/add')
  expect(send).toHaveBeenLastCalledWith({ type: 'counter/add' }, { count: 1 })
})

test('the cache holds a record once for each key, and nothing before a load or after it is dropped', async () => {
  const client = new QueryClient()
  const loading = client.query({ queryKey: ['n'], queryFn: async () => 1, gcTime: 10 })
  expect(client.getQueryData(['n'])).toBeUndefined()
  await loading
  expect(client.getQueryData(['n'])).toBe(1)
  client.setQueryData(['same', 'n'], 2)
  expect(client.getQueryData(['n'])).toBe(1)
  await expect.poll(() => client.getQueryData(['n'])).toBeUndefined()
})

test('`setQueryData` makes no request, and `select` sees its own query', async () => {
  const client = new QueryClient()
  const queryFn = vi.fn(async () => ['tea'])
  const options = { queryKey: ['cart'], queryFn, select: (cart) => cart.length }
  const query = new QueryObserver(client, options)
  query.subscribe(() => {})
  await expect.poll(() => query.getCurrentResult().data).toBe(1)

  client.setQueryData(['cart'], ['tea', 'jam'])
  expect([query.getCurrentResult().data, queryFn.mock.calls.length]).toEqual([2, 1])
  await client.invalidateQueries()
  expect(queryFn).toHaveBeenCalledTimes(2)
})

test('a root reducer resets what is shown, and `clear` does not', async () => {
  const reducer = (name = 'nobody', action) => action.name ?? name
  const store = legacy_createStore(
    (state, action) => reducer(action.type === 'signedOut' ? undefined : state, action),
    'Kim',
  )
  store.dispatch({ type: 'signedOut' })
  expect(store.getState()).toBe('nobody')

  const client = new QueryClient()
  const query = new QueryObserver(client, { queryKey: ['name'], queryFn: async () => 'Kim' })
  query.subscribe(() => {})
  await expect.poll(() => query.getCurrentResult().data).toBe('Kim')
  const saving = new MutationObserver(client, {
    mutationFn: async () => 'Kim again',
    onSuccess: (name) => client.setQueryData(['name'], name),
  }).mutate()

  client.clear()
  await saving
  expect(query.getCurrentResult().data, FIXED).toBe('Kim')
  expect(client.getQueryData(['name']), FIXED).toBe('Kim again')
  expect(new QueryClient().getQueryData(['name'])).toBeUndefined()
})
