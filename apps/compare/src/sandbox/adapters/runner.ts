// As much of Vitest's runner as the recipes' tests use.

type Step = () => unknown

const TIMEOUT_MS = 15_000
// Tests replace the timers.
const [later, cancel] = [setTimeout.bind(window), clearTimeout.bind(window)]

const tests: { name: string; run: Step }[] = []
const hooks = {
  beforeAll: [],
  beforeEach: [],
  afterEach: [],
  afterAll: [],
  onTestFinished: [],
} as Record<'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll' | 'onTestFinished', Step[]>

export const beforeAll = (step: Step) => hooks.beforeAll.push(step)
export const beforeEach = (step: Step) => hooks.beforeEach.push(step)
export const afterEach = (step: Step) => hooks.afterEach.unshift(step)
export const afterAll = (step: Step) => hooks.afterAll.unshift(step)
export const onTestFinished = (step: Step) => hooks.onTestFinished.unshift(step)

export function test(name: string, run: Step) {
  tests.push({ name, run })
}

test.for = (cases: unknown[]) => (name: string, run: (value: unknown) => unknown) => {
  for (const value of cases) {
    const parts = [value].flat()
    test(
      name.replaceAll(/%[sij]/g, () => String(parts.shift())),
      () => run(value),
    )
  }
}

async function inTime(step: Step) {
  const { promise, reject } = Promise.withResolvers()
  const timer = later(() => reject(new Error('The test did not end in 15 seconds.')), TIMEOUT_MS)
  try {
    await Promise.race([step(), promise])
  } finally {
    cancel(timer)
  }
}

export async function runTests(onResult: (name: string, errors: unknown[]) => void) {
  let errors: unknown[] = []
  const record = (error: unknown) => void errors.push(error)
  addEventListener('error', ({ error }) => record(error))
  addEventListener('unhandledrejection', ({ reason }) => record(reason))

  for (const step of hooks.beforeAll) await step()
  for (const { name, run } of tests) {
    await inTime(async () => {
      for (const step of [...hooks.beforeEach, run]) await step()
    }).catch(record)
    for (const step of [...hooks.afterEach, ...hooks.onTestFinished.splice(0)])
      await inTime(step).catch(record)
    onResult(name, errors)
    errors = []
  }
  for (const step of hooks.afterAll) await step()
}
