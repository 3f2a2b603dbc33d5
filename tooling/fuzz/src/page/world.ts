import type { Differences } from '@state-lab/catalog'
import { createClock } from './clock.ts'
import { createModel } from './model.ts'
import { createRequests } from './requests.ts'
import { createSandbox } from './sandbox.ts'
import { createServer } from './server.ts'
import { createSockets } from './sockets.ts'
import { createViewport } from './viewport.ts'

export type World = ReturnType<typeof createWorld>

/** Everything around the app for one sequence, and the model that watches it. */
export function createWorld(onModelChange: () => void, differences: Differences) {
  const clock = createClock()
  const sandbox = createSandbox(clock)
  const viewport = createViewport(sandbox.replace, onModelChange)
  const server = createServer()
  const isStored = (number: number): boolean =>
    Object.keys(localStorage).some((key) => key.endsWith(`:${requests.keys[number - 1]}`))
  const model = createModel(clock.now, onModelChange, isStored, differences)
  const sockets = createSockets(server, model)
  const requests = createRequests(server, model, sockets.publish)
  sandbox.replace(window, { fetch: requests.fetch, WebSocket: sockets.WebSocket })
  return { ...sandbox, clock, viewport, server, model, sockets, requests }
}
