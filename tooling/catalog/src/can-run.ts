/** Whether a test has the program that it needs. Under CI, a missing one is a failure. */
export function canRun(installed: unknown, name: string, debianPackages: string): boolean {
  if (installed) return true
  const problem = `${name} is not installed (apt-get install ${debianPackages}).`
  if (process.env.CI) throw new Error(`${problem} Under CI, every test must run.`)
  console.warn(`NOT RUN: ${problem}`)
  return false
}
