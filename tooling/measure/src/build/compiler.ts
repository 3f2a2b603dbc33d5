import { transform } from 'oxc-transform-react'
import type { Plugin } from 'vite'
import { countComponentsAndHooks } from './components-and-hooks.ts'

/** How many components and hooks React Compiler memoised, in the app's src/ and in the packages. */
export type Compiled = {
  app: number
  kit: number
  /** How many the app's src/ has, memoised or not. */
  appTotal: number
}

/** The same compiler, with the same defaults, as `react({ compiler: true })`. Adds to `compiled`. */
export function reactCompiler(compiled: Compiled): Plugin {
  let sources = ''
  return {
    name: 'react-compiler',
    enforce: 'pre',
    configResolved({ root }) {
      sources = `${root}/src/`
    },
    transform: {
      filter: { id: { include: /\.[jt]sx?$/, exclude: /\/node_modules\// } },
      async handler(source, id) {
        const { code, errors, fatal } = await transform(id, source, {
          jsx: { runtime: 'automatic' },
          reactCompiler: {},
        })
        if (fatal) this.error(errors.map(({ message }) => message).join('\n'))
        // Each function that it memoised begins by asking for a cache of some size.
        compiled[id.startsWith(sources) ? 'app' : 'kit'] += code.match(/= _c\(\d+\)/g)?.length ?? 0
        if (id.startsWith(sources)) {
          compiled.appTotal += countComponentsAndHooks(id, source)
        }
        return { code, map: null }
      },
    },
  }
}
