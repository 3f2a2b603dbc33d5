import '@testing-library/jest-dom/vitest'
import { cleanup, configure } from '@testing-library/react'
import { getResponse, http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { toast } from 'sonner'
import { afterAll, afterEach, beforeAll, onTestFinished } from 'vitest'
import { API_URL } from '../api.ts'
import { handlers } from '../mocks/handlers.ts'

export const server = setupServer(...handlers)

configure({
  // The default of one second is too short on a busy CI machine.
  asyncUtilTimeout: 5000,
  // By default an event runs in a synchronous `act`, which can drop a render that calls `use`.
  // Without it React renders as in a browser, so wait for what an event brings.
  eventWrapper: (dispatch) => dispatch(),
})

beforeAll(() => server.listen({ onUnhandledFrame: 'error' }))
afterAll(() => server.close())
afterEach(() => {
  cleanup()
  toast.dismiss()
  server.resetHandlers()
  localStorage.clear()
  history.replaceState(null, '', '/')
})

/** Keeps the next such request waiting, so that a test can look at the page meanwhile. */
export function hold(method: 'get' | 'post' | 'patch', path: string) {
  const sent = Promise.withResolvers<Request>()
  const reply = Promise.withResolvers<Response | undefined>()
  const wait = ({ request }: { request: Request }) => {
    sent.resolve(request)
    return reply.promise
  }
  server.use(http[method](API_URL + path, wait, { once: true }))

  let response: Response | undefined
  /** The server does its part, and the reply stays on its way. */
  const arrive = async () => (response ??= await getResponse(handlers, await sent.promise))
  const fail = () => reply.resolve(HttpResponse.json({ message: 'Try later.' }, { status: 503 }))
  onTestFinished(fail)
  return { arrive, answer: async () => reply.resolve(await arrive()), fail }
}
