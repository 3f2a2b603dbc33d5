// The frame has neither Node nor a service worker, so MSW intercepts `fetch` there.
import { FetchInterceptor } from '@mswjs/interceptors/fetch'
import type { RequestHandler } from 'msw'
import { defineNetwork, InterceptorSource } from 'msw/experimental'

export const network = defineNetwork({
  sources: [new InterceptorSource({ interceptors: [new FetchInterceptor()] })],
  context: { quiet: true },
})

export function setupServer(...handlers: RequestHandler[]) {
  network.configure({ handlers })
  return Object.assign(network, { listen: () => network.enable(), close: () => network.disable() })
}
