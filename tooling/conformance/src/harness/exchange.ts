import { type IncomingMessage, request as httpRequest, type ServerResponse } from 'node:http'
import { pipeline } from 'node:stream'
import { buffer } from 'node:stream/consumers'

type Reply = { status: number; headers: IncomingMessage['headers']; body: Buffer | string }

const BAD_GATEWAY: Reply = { status: 502, headers: {}, body: '<h1>Bad Gateway</h1>' }

/** One request from the page, or from the server that renders it, which a test can move along step by step. */
export class Exchange {
  readonly #request: IncomingMessage
  readonly #response: ServerResponse
  readonly #upstream: () => string
  readonly #onFault: (status: number) => void
  #reply: Promise<Reply> | undefined

  constructor(
    request: IncomingMessage,
    response: ServerResponse,
    upstream: () => string,
    onFault: (status: number) => void,
  ) {
    this.#request = request
    this.#response = response
    this.#upstream = upstream
    this.#onFault = onFault
  }

  /** Lets the server handle the request, and keeps its reply from the page. */
  reachServer(): Promise<Reply> {
    const { method, url, headers } = this.#request
    return (this.#reply ??= new Promise<IncomingMessage>((resolve, reject) => {
      const onward = httpRequest(this.#upstream() + url, { method, headers }, resolve)
      this.#request.pipe(onward.on('error', reject))
    })
      .then(async (reply) => ({
        status: reply.statusCode ?? 0,
        headers: reply.headers,
        body: await buffer(reply),
      }))
      .catch(() => BAD_GATEWAY))
  }

  /** Gives the page the server's reply, however old it is by now. */
  async deliver() {
    this.#send(await this.reachServer())
  }

  /** Passes the reply on piece by piece, as a streamed page needs. */
  stream() {
    const { method, url, headers } = this.#request
    const onward = httpRequest(this.#upstream() + url, { method, headers }, (reply) => {
      // The page may have gone while the server was at work.
      if (this.#response.destroyed) return void reply.destroy()
      const response = this.#response.writeHead(reply.statusCode ?? 0, reply.headers)
      pipeline(reply, response, () => {})
    })
    this.#request.pipe(onward.on('error', () => this.#response.destroy()))
  }

  /** Answers with an error in the server's place. */
  refuse(message = 'The disk is full.', status = 500) {
    this.#onFault(status)
    const headers = { 'content-type': 'application/json' }
    this.#send({ status, headers, body: JSON.stringify({ message }) })
  }

  /** Answers as a gateway does when it has lost the server. */
  badGateway() {
    this.#onFault(BAD_GATEWAY.status)
    this.#send(BAD_GATEWAY)
  }

  #send({ status, headers, body }: Reply) {
    this.#response.writeHead(status, headers).end(body)
  }
}
