import { expect, test, vi } from 'vitest'
import { keepConnected } from './live.ts'
import { START } from './protocol.ts'

test('a connection that the server renews comes back at once, and is never offline', () => {
  const listen = vi.fn((_since, _handlers) => () => {})
  const onConnection = vi.fn()
  keepConnected({ listen }, () => START, { onNews() {}, onConnection })

  listen.mock.lastCall[1].onClose(true)

  expect(listen).toHaveBeenCalledTimes(2)
  expect(onConnection).not.toHaveBeenCalled()
})
