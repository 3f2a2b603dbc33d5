import { bundledModules } from '../harness/bundled-modules.ts'
import { expect, test } from '../harness/test.ts'

const DEVTOOLS_PATH = /devtools|inspect/i
/** Valtio and others export theirs from a module that has other uses. */
const DEVTOOLS_EXPORT = /^(use\w*|with)?devtools(Impl)?$/i

/** Its docs apply `devtools` always. It switches itself off, which production.spec.ts checks. */
const ZUSTAND_MIDDLEWARE = /zustand.*middleware/

test('a production build bundles no devtools', async () => {
  const modules = await bundledModules()
  expect(modules.map(({ name }) => name)).toContainEqual(expect.stringContaining('.production.'))
  const devtools = modules.filter(
    ({ name, exports }) =>
      DEVTOOLS_PATH.test(name) ||
      (!ZUSTAND_MIDDLEWARE.test(name) && exports.some((each) => DEVTOOLS_EXPORT.test(each))),
  )
  expect(devtools).toEqual([])
})
