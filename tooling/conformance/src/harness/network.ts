import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Duplex } from 'node:stream'
import { Exchange } from './exchange.ts'
import { Gate } from './gate.ts'
import { Pushes } from './pushes.ts'

/**
 * Everything between the browser and the real server, under one test's control. A Next app's server
 * reaches the tasks through here too, so its reads and writes meet the same faults as a browser's.
 */
export class Network {
  readonly loads = new Gate()
  readonly writes = new Gate()
  readonly pushes = new Pushes()
  /** The status of each error reply that the test made up or asked for. */
  readonly faults: number[] = []
  /** Whether the test has made connections fail. */
  wasCut = false
  /** The address of the Next server that answers whatever is not for the API. */
  renderer: string | undefined
  /** Errors in the page that the test has asked for. */
  readonly expectedErrors: RegExp[] = []
  #down = false
  readonly #pages = new Set<ServerResponse>()
  readonly #upstream: () => string

  constructor(upstream: () => string) {
    this.#upstream = upstream
  }

  /** Drops the live connections, and answers 502 until `restore`. */
  cut() {
    this.#down = this.wasCut = true
    this.pushes.drop()
  }

  /** Drops the connections on which a Next server is answering. */
  cutPages() {
    this.wasCut = true
    for (const response of this.#pages) response.destroy()
  }

  restore() {
    this.#down = false
  }

  onRequest(request: IncomingMessage, response: ServerResponse) {
    const onFault = (status: number) => this.faults.push(status)
    const { renderer } = this
    if (renderer && !request.url?.startsWith('/api/')) {
      this.#pages.add(response.on('close', () => this.#pages.delete(response)))
      return new Exchange(request, response, () => renderer, onFault).stream()
    }
    const exchange = new Exchange(request, response, this.#upstream, onFault)
    if (!request.url?.startsWith('/api/tasks')) void exchange.deliver()
    else if (this.#down) exchange.badGateway()
    else (request.method === 'GET' ? this.loads : this.writes).admit(exchange)
  }

  onUpgrade(request: IncomingMessage, stream: Duplex, head: Buffer) {
    stream.on('error', () => stream.destroy())
    if (this.#down) stream.end('HTTP/1.1 502 Bad Gateway\r\n\r\n')
    else this.pushes.relay(request, stream, head, this.#upstream())
  }
}
