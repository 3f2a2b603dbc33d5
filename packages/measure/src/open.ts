import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Browser, Page } from '@playwright/test'
import { preview } from 'vite'

/** A folder for a build, deleted at the end of an `await using` block. */
export async function scratchFolder() {
  const path = await mkdtemp(join(tmpdir(), 'state-lab-'))
  return { path, [Symbol.asyncDispose]: () => rm(path, { recursive: true, force: true }) }
}

/** Opens a build on the in-page backend with every row mounted. An error in the page fails the run. */
export async function withPage<Result>(
  { browser, dist, tasks }: { browser: Browser; dist: string; tasks: number },
  run: (page: Page) => Promise<Result>,
): Promise<Result> {
  const server = await preview({
    configFile: false,
    root: dist,
    logLevel: 'error',
    build: { outDir: '.' },
    preview: { host: '127.0.0.1', port: 0 },
  })
  try {
    await using page = await browser.newPage({ colorScheme: 'light' })
    const crashed = new Promise<never>((_, reject) => page.on('pageerror', reject))
    const url = `${server.resolvedUrls?.local[0]}?backend=memory&tasks=${tasks}&rows=all`
    return await Promise.race([crashed, page.goto(url).then(() => run(page))])
  } finally {
    await server.close()
  }
}
