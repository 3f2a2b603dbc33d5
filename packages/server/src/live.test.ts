import { once } from 'node:events'
import { HEARTBEAT_MS, START } from '@state-lab/api/protocol'
import { LIMITS } from '@state-lab/domain'
import { expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket } from 'ws'
import { serve, write } from '../test/support.ts'
import { createLiveFeed, STALLED_HEARTBEATS } from './live.ts'
import { openStore } from './store.ts'

function openFeed() {
  vi.useFakeTimers()
  const store = openStore({ database: ':memory:', seed: 3 })
  const feed = createLiveFeed(store)
  onTestFinished(() => {
    feed.close()
    store.close()
    vi.useRealTimers()
  })
  const send = vi.fn()
  const drop = vi.fn()
  const leave = feed.join({ send, drop, renew() {} }, START)
  const heard = () => send.mock.calls.map(([bytes]) => JSON.parse(bytes))
  return { store, feed, drop, leave, heard, flush: () => send.mock.lastCall[1]() }
}

async function connect(url) {
  const socket = new WebSocket(`${url}/api/events`)
  onTestFinished(() => socket.terminate())
  await once(socket, 'message')
  return socket
}

test('a quiet connection gets empty news on every heartbeat', () => {
  const { heard, flush, drop } = openFeed()
  for (let beat = 1; beat <= STALLED_HEARTBEATS + 1; beat++) {
    flush()
    vi.advanceTimersByTime(HEARTBEAT_MS)
    expect(heard().slice(beat)).toEqual([{ ...heard()[0], full: false, tasks: [] }])
  }
  expect(drop).not.toHaveBeenCalled()
})

test('changes made while a message is on its way arrive merged in the next', () => {
  const { store, feed, heard, flush } = openFeed()
  for (const title of ['a', 'b', 'c']) {
    store.commit({ type: 'update', ids: ['sample-1'], patch: { title } })
    feed.publish()
  }
  expect(heard()).toHaveLength(1)
  flush()
  expect(heard().slice(1)).toMatchObject([{ tasks: [{ title: 'c' }] }])
})

test('a client that takes nothing in is dropped in the end', () => {
  const { heard, drop } = openFeed()
  vi.advanceTimersByTime(HEARTBEAT_MS * (STALLED_HEARTBEATS - 1))
  expect(drop).not.toHaveBeenCalled()
  vi.advanceTimersByTime(HEARTBEAT_MS * 3)
  expect(drop).toHaveBeenCalledOnce()
  expect(heard()).toHaveLength(1)
})

test('a client that has left is sent nothing more', () => {
  const { heard, flush, leave } = openFeed()
  leave()
  flush()
  vi.advanceTimersByTime(HEARTBEAT_MS)
  expect(heard()).toHaveLength(1)
})

test('a socket that is not read holds one message at most, and catches up when it is', async () => {
  const { url, backend } = await serve({ seed: 100 })
  const send = vi.spyOn(WebSocket.prototype, 'send')
  onTestFinished(() => send.mockRestore())
  const reader = await connect(url)
  const [serverSide] = send.mock.contexts
  reader.pause()

  // Each write makes a megabyte of news. The system's buffers take the first few.
  let news = await backend.list()
  const ids = news.tasks.map(({ id }) => id)
  async function rewriteAll() {
    const description = String(news.revision).padEnd(LIMITS.description, '.')
    news = await write(backend, { type: 'update', ids, patch: { description } }, news)
  }
  while (serverSide.bufferedAmount === 0) await rewriteAll()
  for (let count = 0; count < 20; count++) {
    await rewriteAll()
    expect(serverSide.bufferedAmount).toBeLessThan(JSON.stringify(news).length * 1.1)
  }

  let last
  reader.on('message', (bytes) => (last = JSON.parse(bytes))).resume()
  await expect.poll(() => last?.revision).toBe(news.revision)
  expect(last).toEqual(news)
})

test('a ping is answered, and a long message ends only that connection', async () => {
  const { url, backend } = await serve()
  const socket = await connect(url)
  socket.ping('hello')
  expect(String((await once(socket, 'pong'))[0])).toBe('hello')
  socket.send('x'.repeat(2000))
  await once(socket, 'close')
  expect((await backend.list()).total).toBe(3)
})
