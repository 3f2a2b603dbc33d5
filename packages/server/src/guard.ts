import { isIP } from 'node:net'
import { Refusal } from './errors.ts'

/** Names besides localhost and IP addresses. `.example.com` covers subdomains; `true`, any name. */
export type AllowedHosts = readonly string[] | true

export type Guard = ReturnType<typeof createGuard>

/** Nobody else's DNS can point these at this machine, so a page there is not rebinding. */
const isDirect = (name: string) =>
  name === 'localhost' || name.endsWith('.localhost') || isIP(name.replace(/^\[|\]$/g, '')) !== 0

/** Keeps other websites from using a visitor's browser to reach the server. */
export function createGuard(allowedHosts: AllowedHosts) {
  const names = allowedHosts === true ? [] : allowedHosts.map((name) => name.toLowerCase())
  const isAllowed = (name: string) =>
    allowedHosts === true ||
    names.some((known) => (known.startsWith('.') ? `.${name}`.endsWith(known) : name === known))

  return {
    checkHost(host = '') {
      const name = URL.parse(`http://${host}`)?.hostname
      if (name && (isDirect(name) || isAllowed(name))) return
      throw new Refusal(
        403,
        `The host “${name ?? host}” is not allowed. Add it with --allow-host, or Vite’s server.allowedHosts.`,
      )
    },

    /** Browsers name the origin of every write and WebSocket. Other clients need not. */
    checkOrigin(origin: string | undefined, host = '') {
      if (origin === undefined) return
      const page = URL.parse(origin)
      if (page && page.host === URL.parse(`${page.protocol}//${host}`)?.host) return
      // A proxy may replace the Host header, and then only the origin has the public name.
      if (page && !isDirect(page.hostname) && names.includes(page.host)) return
      throw new Refusal(403, 'Requests from other origins are refused.')
    },
  }
}
