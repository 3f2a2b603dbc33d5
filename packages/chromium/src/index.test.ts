import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { launchOptions, oneContextFlags } from './index.ts'

afterEach(() => vi.unstubAllEnvs())

test('CHROME_PATH comes first', async () => {
  vi.stubEnv('CHROME_PATH', process.execPath)
  expect(await launchOptions()).toMatchObject({ executablePath: process.execPath })
})

test('a browser of the user’s own is never put in one process', () => {
  vi.stubEnv('CHROME_PATH', process.execPath)
  expect(oneContextFlags()).toEqual([])
})

test.each([join(import.meta.dirname, 'missing'), import.meta.dirname])(
  'a CHROME_PATH that is not a program is named in the error (%#)',
  async (path) => {
    vi.stubEnv('CHROME_PATH', path)
    await expect(launchOptions()).rejects.toThrow(`CHROME_PATH is "${path}"`)
  },
)
