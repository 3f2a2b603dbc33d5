/** An app's action rejects when its write fails. Its notice says so, so a control need not. */
export function ignoreRejection(result: unknown) {
  Promise.resolve(result).catch(() => {})
}
