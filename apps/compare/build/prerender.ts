// Runs after the build. It gives the first page, and each page of pages.ts, its HTML.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'vite'
import { notFoundPage, readBaseUrl, sitemap, withContent } from './html.ts'
import { listPages } from './pages.ts'
import { preparedDir, rendererDir, siteDir } from './paths.ts'

const baseUrl = readBaseUrl(process.env.SITE_URL)
const outDir = join(siteDir, 'dist')
const shell = readFileSync(join(outDir, 'index.html'), 'utf8')

await build({
  root: siteDir,
  publicDir: false,
  logLevel: 'error',
  build: { ssr: 'src/prerender.tsx', outDir: rendererDir, emptyOutDir: true },
  ssr: { noExternal: [/^@state-lab\//] },
})
const { renderPage }: typeof import('../src/prerender.tsx') = await import(
  pathToFileURL(join(rendererDir, 'prerender.js')).href
)

// The views fetch their code as JSON, which here is on the disk.
globalThis.fetch = async (path) => new Response(readFileSync(join(preparedDir, path as string)))

const pages = listPages()
for (const page of [undefined, ...pages]) {
  const file = join(outDir, `${page?.path ?? 'index'}.html`)
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, withContent(shell, await renderPage(page), page, baseUrl))
}
writeFileSync(join(outDir, '404.html'), notFoundPage(baseUrl))
if (baseUrl) writeFileSync(join(outDir, 'sitemap.xml'), sitemap(pages, baseUrl))
console.log(`Prerendered ${pages.length + 1} pages.`)
