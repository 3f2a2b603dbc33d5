import { findApp, findMigration } from '@state-lab/catalog'
// @vitest-environment happy-dom
// Runs both sides of the tables' rows. A row names its test in migration.json.
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { atom, createStore, getDefaultStore, Provider, useAtom, useAtomValue } from 'jotai'
import { atomFamily } from 'jotai-family'
import * as jotaiUtils from 'jotai/utils'
import * as Recoil from 'recoil'
import { afterEach, expect, test, vi } from 'vitest'
import { writeStep } from '../write-step.ts'

const FIXED = 'If the library has changed, update the row in migration.json'

afterEach(() => {
  cleanup()
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  localStorage.clear()
})

const inRoot = { wrapper: Recoil.RecoilRoot }

test('the hooks and `debugLabel` match Recoil’s hooks and key', () => {
  const state = Recoil.atom({ key: 'named', default: 0 })
  const named = Object.assign(atom(0), { debugLabel: 'named' })
  const { result } = renderHook(() => [Recoil.useRecoilState(state), useAtom(named)], inRoot)

  act(() => result.current.forEach(([, set]) => set((count) => count + 1)))
  expect(result.current.map(([count]) => count)).toEqual([1, 1])
  expect(String(named)).toContain(state.key)
})

test('a writable selector takes one value, and a write atom any arguments', async () => {
  const state = Recoil.atom({ key: 'sum', default: 0 })
  const double = Recoil.selector({
    key: 'double',
    get: ({ get }) => get(state) * 2,
    set: ({ set }, value) => set(state, value / 2),
  })
  expect(
    Recoil.snapshot_UNSTABLE(({ set }) => set(double, 6))
      .getLoadable(state)
      .getValue(),
  ).toBe(3)

  const [store, sum] = [createStore(), atom(0)]
  await store.set(
    atom(null, async (_get, set, a, b) => set(sum, (await a) + b)),
    Promise.resolve(1),
    2,
  )
  expect(store.get(sum)).toBe(3)
})

test('a Recoil family compares parameters by content, and jotai-family by identity', () => {
  const recoilFamily = Recoil.atomFamily({ key: 'family', default: 0 })
  const jotaiFamily = atomFamily(() => atom(0))
  expect(recoilFamily({ id: 1 })).toBe(recoilFamily({ id: 1 }))
  expect(jotaiFamily({ id: 1 })).not.toBe(jotaiFamily({ id: 1 }))
  const byId = atomFamily(
    () => atom(0),
    (a, b) => a.id === b.id,
  )
  expect(byId({ id: 1 })).toBe(byId({ id: 1 }))
})

test('a selector and a family remember earlier arguments, and one atom loads again', async () => {
  const [recoilLoad, jotaiLoad] = [vi.fn(async (id) => id), vi.fn(async (id) => id)]
  const idState = Recoil.atom({ key: 'id', default: 0 })
  const query = Recoil.selector({ key: 'query', get: ({ get }) => recoilLoad(get(idState)) })
  const idAtom = atom(0)
  const queryAtom = atom((get) => jotaiLoad(get(idAtom)))
  const familyLoad = vi.fn(async (id) => id)
  const family = atomFamily((id) => atom(() => familyLoad(id)))
  const store = createStore()
  for (const id of [1, 2, 1]) {
    const snapshot = Recoil.snapshot_UNSTABLE(({ set }) => set(idState, id))
    const release = snapshot.retain()
    await snapshot.getPromise(query)
    release()
    store.set(idAtom, id)
    await store.get(queryAtom)
    await store.get(family(id))
  }
  expect([recoilLoad, familyLoad, jotaiLoad].map(({ mock }) => mock.calls.length)).toEqual([
    2, 2, 3,
  ])
})

test('a loadable holds an error, and `unwrap` throws it', async () => {
  const query = Recoil.selector({ key: 'failing', get: () => Promise.reject(new Error('Refused')) })
  const { result } = renderHook(() => Recoil.useRecoilValueLoadable(query), inRoot)
  await waitFor(() => expect(result.current.state).toBe('hasError'))

  const store = createStore()
  const failing = jotaiUtils.unwrap(atom(() => Promise.reject(new Error('Refused'))))
  store.sub(failing, () => {})
  await vi.waitFor(() => expect(() => store.get(failing)).toThrow('Refused'))
})

test('an effect runs before the first read, and `onMount` after the first render', () => {
  const state = Recoil.atom({ key: 'early', default: 0, effects: [({ setSelf }) => setSelf(1)] })
  const lateAtom = atom(0)
  lateAtom.onMount = (set) => set(1)
  const seen = []
  renderHook(() => seen.push([Recoil.useRecoilValue(state), useAtomValue(lateAtom)]), inRoot)
  expect([seen[0], seen.at(-1)]).toEqual([
    [1, 0],
    [1, 1],
  ])
})

test('after an `await` a snapshot has the old value, and `get` the latest', async () => {
  const countState = Recoil.atom({ key: 'count', default: 0 })
  const { result } = renderHook(
    () =>
      Recoil.useRecoilCallback(({ set, snapshot }) => async () => {
        set(countState, 1)
        await Promise.resolve()
        return snapshot.getPromise(countState)
      }),
    inRoot,
  )
  expect(await act(() => result.current())).toBe(0)

  const countAtom = atom(0)
  const bumpAtom = atom(null, async (get, set) => {
    set(countAtom, 1)
    await Promise.resolve()
    return await get(atom(async (read) => read(countAtom)))
  })
  expect(await createStore().set(bumpAtom)).toBe(1)
})

test('Recoil goes back to a snapshot, and Jotai has no snapshot, family or loadable', () => {
  const state = Recoil.atom({ key: 'travelling', default: 0 })
  const { result } = renderHook(
    () => [Recoil.useRecoilValue(state), Recoil.useGotoRecoilSnapshot()],
    inRoot,
  )
  act(() => void result.current[1](Recoil.snapshot_UNSTABLE(({ set }) => set(state, 1))))
  expect(result.current[0]).toBe(1)

  expect(Object.keys(jotaiUtils)).toEqual(
    expect.arrayContaining(['useAtomCallback', 'atomWithReset']),
  )
  expect(
    Object.keys(jotaiUtils).filter((name) => /family|loadable/i.test(name)),
    FIXED,
  ).toEqual([])
  expect(Object.keys(createStore()).sort(), FIXED).toEqual(['get', 'set', 'sub'])
})

test('an observer is given both states, and `store.sub` nothing', () => {
  const state = Recoil.atom({ key: 'observed', default: 0 })
  const seen = []
  const { result } = renderHook(() => {
    Recoil.useRecoilTransactionObserver_UNSTABLE(({ previousSnapshot, snapshot }) =>
      seen.push([previousSnapshot, snapshot].map((each) => each.getLoadable(state).getValue())),
    )
    return Recoil.useSetRecoilState(state)
  }, inRoot)
  act(() => result.current(1))

  const [store, observed] = [createStore(), atom(0)]
  store.sub(observed, (...given) => seen.push(given))
  store.set(observed, 1)
  expect(seen, FIXED).toEqual([[0, 1], []])
})

test('a default that is derived is followed until a set, and after a reset', () => {
  const baseState = Recoil.atom({ key: 'base', default: 1 })
  const state = Recoil.atom({
    key: 'following',
    default: Recoil.selector({ key: 'tenfold', get: ({ get }) => get(baseState) * 10 }),
  })
  const baseAtom = atom(1)
  const following = jotaiUtils.atomWithDefault((get) => get(baseAtom) * 10)
  const useSides = () => [
    [
      ...Recoil.useRecoilState(state),
      Recoil.useSetRecoilState(baseState),
      Recoil.useResetRecoilState(state),
    ],
    [...useAtom(following), useAtom(baseAtom)[1], jotaiUtils.useResetAtom(following)],
  ]
  const { result } = renderHook(useSides, inRoot)
  function after(step) {
    act(() => result.current.forEach(([, set, setBase, reset]) => step({ set, setBase, reset })))
    return result.current.map(([value]) => value)
  }

  expect(after(({ setBase }) => setBase(2))).toEqual([20, 20])
  after(({ set }) => set(5))
  expect(after(({ setBase }) => setBase(3))).toEqual([5, 5])
  expect(after(({ reset }) => reset())).toEqual([30, 30])
})

test('a hook and a callback reset an atom, in Jotai only one that is made for it', () => {
  const state = Recoil.atom({ key: 'resettable', default: 0 })
  const resettable = jotaiUtils.atomWithReset(0)
  const useSides = () => [
    [
      ...Recoil.useRecoilState(state),
      Recoil.useResetRecoilState(state),
      Recoil.useRecoilCallback(
        ({ reset }) =>
          () =>
            reset(state),
      ),
    ],
    [
      ...useAtom(resettable),
      jotaiUtils.useResetAtom(resettable),
      jotaiUtils.useAtomCallback((_get, set) => set(resettable, jotaiUtils.RESET)),
    ],
  ]
  const { result } = renderHook(useSides, inRoot)
  for (const way of [0, 1]) {
    act(() => result.current.forEach(([, set]) => set(1)))
    act(() => result.current.forEach(([, , ...resets]) => resets[way]()))
    expect(result.current.map(([value]) => value)).toEqual([0, 0])
  }

  const [store, plain] = [createStore(), atom(0)]
  store.set(plain, jotaiUtils.RESET)
  expect(store.get(plain), FIXED).toBe(jotaiUtils.RESET)
})

test('roots share a selector’s result, and stores share nothing', () => {
  const [recoilRead, jotaiRead] = [vi.fn(() => 1), vi.fn(() => 1)]
  const shared = Recoil.selector({ key: 'shared', get: recoilRead })
  const own = atom(jotaiRead)
  for (const store of [createStore(), createStore()]) {
    renderHook(() => Recoil.useRecoilValue(shared), inRoot)
    store.get(own)
  }
  expect([recoilRead.mock.calls.length, jotaiRead.mock.calls.length]).toEqual([1, 2])
})

test('the mirror follows the store of a `<Provider>`', async () => {
  const dir = writeStep(findMigration(findApp('recoil'), findApp('jotai'), ''), 2, 'unit')
  const { fromJotai } = await import(`${dir}/src/state/bridge.ts`)
  const { Root } = await import(`${dir}/src/Root.tsx`)
  const count = atom(0)
  const mirror = fromJotai(count)
  const { result } = renderHook(() => [Recoil.useRecoilValue(mirror), useAtom(count)[1]], {
    wrapper: ({ children }) => (
      <Provider>
        <Root api={{}}>{children}</Root>
      </Provider>
    ),
  })

  act(() => void result.current[1](1))
  expect([result.current[0], getDefaultStore().get(count)]).toEqual([1, 0])
})
