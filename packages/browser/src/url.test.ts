// @vitest-environment happy-dom
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { readFilters, watchFilters, writeFilters } from './url.ts'

test('only a new status adds a history entry', () => {
  history.replaceState(null, '', '/?rows=all#top')
  const entries = history.length

  writeFilters({ ...readFilters(), search: 'tea', sort: 'title' })
  expect(history.length).toBe(entries)

  writeFilters({ ...readFilters(), status: 'active' })
  expect(history.length).toBe(entries + 1)
  expect(location.search + location.hash).toBe('?rows=all&search=tea&sort=title&status=active#top')
})

function refuse() {
  throw new DOMException('Too many changes', 'SecurityError')
}

describe.each([
  ['throws at', refuse],
  ['ignores', () => {}],
])('when the browser %s a change', (_, limited) => {
  function limitHistory() {
    history.replaceState(null, '', '/')
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    vi.spyOn(history, 'replaceState').mockImplementation(limited)
    vi.spyOn(history, 'pushState').mockImplementation(limited)
    writeFilters({ ...readFilters(), search: 'te' })
  }

  function addressOnceLifted() {
    vi.advanceTimersByTime(10_000)
    vi.restoreAllMocks()
    vi.advanceTimersByTime(1000)
    expect(vi.getTimerCount()).toBe(0)
    return location.search
  }

  test('the address catches up with the latest one', () => {
    limitHistory()
    const entries = history.length
    writeFilters({ ...readFilters(), search: 'tea', status: 'active' })
    expect(addressOnceLifted()).toBe('?search=tea&status=active')
    expect(history.length).toBe(entries + 1)
  })

  test('a change that was taken back is not written', () => {
    limitHistory()
    writeFilters(readFilters())
    expect(addressOnceLifted()).toBe('')
  })

  test('Back wins over it', () => {
    limitHistory()
    dispatchEvent(new PopStateEvent('popstate'))
    expect(addressOnceLifted()).toBe('')
  })

  test('a router’s next page does not get it', () => {
    limitHistory()
    History.prototype.pushState.call(history, null, '', '/about')
    expect(addressOnceLifted()).toBe('')
  })
})

describe('beside a router', () => {
  // happy-dom has no Navigation API.
  const navigation = new EventTarget()
  vi.stubGlobal('navigation', navigation)

  async function goTo(url: string, state: unknown = null) {
    history.pushState(state, '', url)
    navigation.dispatchEvent(new Event('currententrychange'))
  }

  function watch() {
    const heard = vi.fn()
    onTestFinished(watchFilters(heard))
    return heard
  }

  async function startAt(url: string, state?: unknown) {
    await goTo(url, state)
    return readFilters()
  }

  test('the filters follow its URLs, and hear nothing of their own', async () => {
    const filters = await startAt('/')
    const heard = watch()
    // A browser fires the event during the call.
    vi.spyOn(history, 'replaceState').mockImplementationOnce(
      (state, _, url) => void goTo(url, state),
    )
    writeFilters({ ...filters, search: 'tea' })
    await goTo('/?search=tea&other=1')
    expect(heard).not.toHaveBeenCalled()

    await goTo('/?status=active')
    await goTo('/about')
    expect(heard.mock.calls).toEqual([[{ ...filters, status: 'active' }], [filters]])
  })

  test('filters that were not watching catch up, and do not overwrite its URL', async () => {
    const old = await startAt('/?search=old')
    await goTo('/?search=new')
    const heard = watch()
    writeFilters(old)
    await Promise.resolve()
    expect(location.search).toBe('?search=new')
    expect(heard.mock.calls).toEqual([[{ ...old, search: 'new' }]])
  })

  test('its history state is kept', async () => {
    const state = { usr: { from: 'inbox' }, idx: 3 }
    const filters = await startAt('/', state)
    writeFilters({ ...filters, search: 'tea' })
    expect(history.state).toEqual(state)
    writeFilters({ ...filters, status: 'active' })
    expect(history.state).toEqual(state)
  })
})
