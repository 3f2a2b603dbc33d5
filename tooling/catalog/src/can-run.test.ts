import { expect, onTestFinished, test, vi } from 'vitest'
import { canRun } from './can-run.ts'

test('a missing program is reported, and under CI it is a failure', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => {
    warn.mockRestore()
    vi.unstubAllEnvs()
  })

  vi.stubEnv('CI', undefined)
  expect(canRun(undefined, 'Firefox', 'firefox-esr')).toBe(false)
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('NOT RUN: Firefox'))

  vi.stubEnv('CI', 'true')
  expect(canRun('/usr/bin/firefox', 'Firefox', 'firefox-esr')).toBe(true)
  expect(() => canRun(undefined, 'Firefox', 'firefox-esr')).toThrow('apt-get install firefox-esr')
})
