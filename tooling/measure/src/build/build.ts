import { resolve } from 'node:path'
import type { App } from '@state-lab/catalog'
import { build, type Plugin } from 'vite'
import { type Compiled, reactCompiler } from './compiler.ts'
import { bundleScript, withHeadScripts } from './head-scripts.ts'
import { markComponents } from './mark-components.ts'

export type BuildOptions = {
  /** Puts the app and the kit through React Compiler. */
  compiler?: boolean
  plugins?: Plugin[]
}

export type ProbedOptions = BuildOptions & {
  /** Source of classic scripts, run after the probe and before anything of the app's. */
  headScripts?: string[]
}

/** The app's production build, from its own Vite config. It replaces whatever is in `outDir`. */
export async function buildApp(
  app: Pick<App, 'dir'>,
  outDir: string,
  { compiler = false, plugins = [] }: BuildOptions = {},
): Promise<{ compiled: Compiled }> {
  // Vite bundles React's development build under any other value, such as a test runner's.
  process.env.NODE_ENV = 'production'
  const compiled = { app: 0, kit: 0, appTotal: 0 }
  await build({
    root: app.dir,
    base: './',
    logLevel: 'error',
    plugins: [plugins, compiler && reactCompiler(compiled)],
    build: { outDir: resolve(outDir), emptyOutDir: true, reportCompressedSize: false },
  })
  if (compiler && compiled.app + compiled.kit === 0) {
    throw new Error(`React Compiler found nothing to compile in ${app.dir}.`)
  }
  return { compiled }
}

/** The production build with `window.renderProbe` in it. */
export async function buildProbed(
  app: Pick<App, 'dir'>,
  outDir: string,
  { headScripts = [], plugins = [], ...options }: ProbedOptions = {},
) {
  const scripts = [await bundleScript('probe/entry.ts'), ...headScripts]
  const injectProbe: Plugin = {
    name: 'inject-probe',
    transformIndexHtml: { order: 'post', handler: (html) => withHeadScripts(html, scripts) },
  }
  return buildApp(app, outDir, { ...options, plugins: [markComponents(), injectProbe, ...plugins] })
}
