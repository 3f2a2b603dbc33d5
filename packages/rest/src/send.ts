import { Unreachable } from '@state-lab/api/protocol'
import ky, { isHTTPError, isNetworkError, isTimeoutError, type Options } from 'ky'
import { check, Refusal, withAdvice, wordsIn } from './errors.ts'
import { reportWait } from './report.ts'
import type { Settings } from './settings.ts'

const SETTING_FOR: Record<number, string> = { 401: 'headers', 403: 'csrf', 405: 'updateMethod' }

export function urlOf(address: string, path: string): URL {
  const root = address.trim()
  if (/^(?:https?:\/\/[^/?#]|\/)[^?#]*$/i.test(root)) {
    return new URL(root.replace(/\/+$/, '') + path, globalThis.location?.href)
  }
  const advice = `VITE_API_URL is ${root ? `“${root}”` : 'not set'}. It starts with http://, https:// or / and has no ? or #.`
  throw new Error(withAdvice('The app does not know where its server is.', advice))
}

/** Sends one request as the signed-in user. Each failure is a sentence fit to show. */
export function createSend({ headers, credentials, csrf, refreshToken, errorIn }: Settings) {
  /** Requests that meet a 401 together share one refresh. */
  let refreshing: Promise<unknown> | undefined

  async function sign({ request }: { request: Request }) {
    for (const entry of Object.entries((await headers?.()) ?? {})) request.headers.set(...entry)
    if (!csrf || request.method === 'GET') return
    const cookie = document.cookie.split('; ').find((pair) => pair.startsWith(`${csrf.cookie}=`))
    const token = cookie?.slice(csrf.cookie.length + 1)
    if (token) request.headers.set(csrf.header, decodeURIComponent(token))
  }

  function explain(error: unknown, asked: string) {
    if (isTimeoutError(error)) return new Unreachable('The server took too long to answer.')
    if (isNetworkError(error)) {
      const advice = `${asked} failed. Check VITE_API_URL, and the API’s CORS settings.`
      return new Unreachable(withAdvice('The server could not be reached.', advice))
    }
    if (!isHTTPError(error)) return error
    const {
      data,
      response: { status },
    } = error
    const isPage = typeof data === 'string' && data.trimStart().startsWith('<')
    const words = isPage ? '' : (errorIn?.(data) ?? wordsIn(data).join(' ')).slice(0, 300)
    let message = words || `The server answered with status ${status}.`
    if (status < 400) message = 'The server sent the request elsewhere.'
    if (status === 401) message = 'You are not signed in.'
    const setting = status < 400 || status === 404 ? 'paths' : SETTING_FOR[status]
    if (setting) message = withAdvice(message, `That was ${asked}. ${check(setting)}`)
    return new Refusal(status, message)
  }

  /** Unless it is `repeatable`, it is sent again only after a 401 or a 429, which did nothing. */
  return async (
    method: string,
    url: URL,
    { repeatable, ...options }: Options & { repeatable?: boolean } = {},
  ) => {
    let refreshed = false
    const reply = ky.extend(options)(url, {
      method,
      headers: { Accept: 'application/json' },
      credentials: credentials ?? 'same-origin',
      timeout: 30_000,
      // The browser always asks, and with an ETag downloads only what has changed.
      cache: 'no-cache',
      // A followed redirect turns a POST into a GET, and takes a DELETE to wherever it points.
      redirect: method === 'GET' ? 'follow' : 'manual',
      retry: {
        limit: 3,
        methods: [method],
        shouldRetry({ error }) {
          const response = isHTTPError(error) ? error.response : undefined
          if (!repeatable && response?.status !== 429) return false
          if (response?.headers.has('Retry-After')) reportWait()
          return undefined
        },
      },
      hooks: {
        beforeRequest: [sign],
        beforeRetry: [sign],
        afterResponse: [
          async ({ response }) => {
            if (response.status !== 401 || !refreshToken || refreshed) return undefined
            refreshed = true
            refreshing ??= refreshToken().finally(() => (refreshing = undefined))
            return refreshing.then(
              () => ky.retry({ delay: 0 }),
              () => undefined,
            )
          },
        ],
      },
    })
    const text = await reply.text().catch((error: unknown) => {
      throw explain(error, `${method} ${url}`)
    })
    return { text, status: (await reply).status }
  }
}
