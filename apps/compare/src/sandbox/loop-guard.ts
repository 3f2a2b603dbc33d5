const LONGEST_MS = 2000

// Tests replace the timers.
const later = setTimeout.bind(window)
let since: number | undefined

/** Each turn of a loop calls this. It throws once the page has gone too long without a pause. */
export function guardLoop() {
  if (since === undefined) {
    since = performance.now()
    later(() => (since = undefined))
  } else if (performance.now() - since > LONGEST_MS) {
    throw new RangeError('This loop ran for 2 seconds without a pause, so it was stopped.')
  }
}
