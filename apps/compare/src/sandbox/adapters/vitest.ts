// What a test file gets from 'vitest' in the playground, made of Vitest's own matchers and spies.
import { type Clock, install } from '@sinonjs/fake-timers'
import {
  GLOBAL_EXPECT,
  getState,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
} from '@vitest/expect'
import { fn, restoreAllMocks, spyOn } from '@vitest/spy'
import * as chai from 'chai'

export * from './runner.ts'

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin)
// A message has the whole of both values, since there is no terminal to print a diff in.
chai.config.truncateThreshold = 0

export const expect = Object.assign(chai.expect.bind(null), chai.expect, {
  extend: (matchers: object) => Object(chai.expect).extend(expect, matchers),
  getState: (): unknown => getState(Object(expect)),
})
setState({ assertionCalls: 0 }, Object(expect))
Object.assign(globalThis, { [GLOBAL_EXPECT]: expect })

const env: Record<string, string> = {}
Object.assign(globalThis, { process: { env } })

let clock: Clock | undefined

export const vi = {
  fn,
  spyOn,
  restoreAllMocks,
  mocked: (value: unknown) => value,
  stubEnv: (name: string, value: string) => (env[name] = value),
  useFakeTimers: (options: Parameters<typeof install>[0]) => (clock = install(options)),
  useRealTimers: () => Object(clock).uninstall?.(),
  advanceTimersByTimeAsync: (ms: number) => clock?.tickAsync(ms),
  clearAllTimers() {
    const now = clock?.now
    clock?.reset()
    clock?.setSystemTime(now)
  },
}
