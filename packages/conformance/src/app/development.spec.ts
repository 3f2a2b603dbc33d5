import { join } from 'node:path'
import type { WebSocket } from '@playwright/test'
import { currentRun } from '../command.ts'
import { expect, test as base } from '../harness/test.ts'

const test = base.extend<{ devUrl: string }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
  async devUrl({}, provide) {
    const { appDir } = currentRun()
    const { createServer } = await import('vite')
    // The app's own config mounts the API, which must leave the user's tasks alone.
    Object.assign(process.env, { TASKS_DB: ':memory:', TASKS_SEED: '0' })
    const vite = await createServer({
      root: appDir,
      // Apart from the cache of a dev server that the user may have running.
      cacheDir: join(appDir, 'node_modules/.vite-conformance'),
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0, watch: null, open: false },
    })
    await vite.listen()
    await provide(vite.resolvedUrls?.local[0] ?? '')
    await vite.close()
  },
})

// `devUrl` comes first so that it is closed last, after the page has left.
test('in development, StrictMode leaves one connection and sends each write once', async ({
  devUrl,
  app,
  page,
}) => {
  const sockets: WebSocket[] = []
  page.on('websocket', (socket) => sockets.push(socket))
  const writes: string[] = []
  page.on('request', (request) => request.method() !== 'GET' && writes.push(request.url()))
  const connections = () =>
    sockets.filter((socket) => socket.url().includes('/api/events') && !socket.isClosed())

  await page.goto(devUrl, { timeout: 90_000 })
  await expect(app.text('No tasks yet')).toBeVisible()
  await app.add('Apples')
  await app.shows('Apples')
  await app.toggle('Apples')
  await app.shows('✓ Apples')
  await app.delete('Apples')
  await app.shows()
  await app.button('Undo').click()
  await app.shows('✓ Apples')
  await app.link('Completed').click()
  await app.radio('Detailed').click()
  await app.radio('Summary').click()
  await expect(app.progressbar('Overall')).toHaveJSProperty('value', 100)

  expect(writes).toHaveLength(4)
  expect(connections()).toHaveLength(1)
  await page.goBack()
  await expect(page).toHaveURL(devUrl)
})
