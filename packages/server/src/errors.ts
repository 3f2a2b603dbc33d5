/** Why the server cannot start, in one line fit to print without a stack trace. */
export class StartupError extends Error {
  override name = 'StartupError'
}

/** A request that the server turns down. It has changed nothing. */
export class Refusal extends Error {
  override name = 'Refusal'
  readonly status: 400 | 403 | 404 | 405 | 409 | 413 | 426

  constructor(status: Refusal['status'], message: string) {
    super(message)
    this.status = status
  }
}
