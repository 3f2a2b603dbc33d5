import type { App } from '../harness/app.ts'
import type { Network } from '../harness/network.ts'
import { expect, test } from '../harness/test.ts'

// No app has to refetch. These tests give it every reason to, and spoil whatever it asks for.

/** Longer than a cache is usually taken to be fresh. */
const STALE_MS = 600_000
/** Past the libraries' throttles, and short of the client's timeout for a held write. */
const THROTTLE_MS = 10_000

/** The page is away for a while, then reconnects, comes online, becomes visible and gets focus. */
async function provokeRefetch(app: App, network: Network, awayMs: number) {
  const { page } = app
  network.cut()
  await page.evaluate(() => window.dispatchEvent(new Event('offline')))
  await expect(app.text('Offline')).toBeVisible()
  network.restore()
  await page.clock.fastForward(awayMs)
  await page.evaluate(() => {
    window.dispatchEvent(new Event('online'))
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))
    window.dispatchEvent(new Event('focus'))
  })
  await expect(app.text('Offline')).toBeHidden()
  await app.settle()
}

test('a refetch never loses an unanswered write', async ({
  app,
  network,
  start,
  subject: { differences },
}) => {
  const { loads, writes } = network
  await start('Apples', 'Bread')
  loads.holdReplies()
  writes.hold()
  await provokeRefetch(app, network, STALE_MS)
  await app.toggle('Apples')
  await app.shows('✓ Apples …', 'Bread')
  const toggle = await writes.next()
  await app.add('Cheese')
  await app.shows('✓ Apples …', 'Bread', 'Cheese …')
  await app.delete('Bread')
  await app.shows('✓ Apples …', 'Cheese …')

  // Lists asked for before the writes, during them, and once the first has settled.
  await loads.release()
  if (differences.patchesCache) {
    await app.shows('Apples …', 'Bread …')
    await writes.release()
    await toggle.deliver()
    return app.endsUpShowing('✓ Apples', 'Cheese')
  }
  await app.stillShows('✓ Apples …', 'Cheese …')
  await provokeRefetch(app, network, THROTTLE_MS)
  await app.shows('✓ Apples …', 'Cheese …')
  await toggle.deliver()
  const apples = differences.copiesRows || differences.endsTogether ? '✓ Apples …' : '✓ Apples'
  await app.shows(apples, 'Cheese …')
  await app.stillShows(apples, 'Cheese …')
  await writes.release()
  await app.shows('✓ Apples', 'Cheese')
})

test('a stale or failed refetch never undoes what is confirmed', async ({
  app,
  network,
  server,
  start,
  subject,
}) => {
  const { loads } = network
  // The reply to a Server Action has a read of its own in it.
  const apples = subject.serverActions ? '✓ Apples …' : '✓ Apples'
  await start('Apples', 'Bread')
  loads.holdReplies()
  await provokeRefetch(app, network, STALE_MS)
  await app.toggle('Apples')
  await app.shows(apples, 'Bread')
  await server.remove('Bread')
  if (subject.serverActions) {
    // Every update is a read. What a failed one does is in server-actions.spec.ts.
    await app.stillShows(apples, 'Bread')
    await loads.release()
    return app.shows('✓ Apples')
  }
  await app.shows(apples)
  await loads.release()
  await app.stillShows('✓ Apples')

  loads.hold()
  await provokeRefetch(app, network, STALE_MS)
  await server.add('Cheese')
  await app.shows('✓ Apples', 'Cheese')
  loads.refuseHeld()
  await app.stillShows('✓ Apples', 'Cheese')
  await server.remove('Apples')
  await app.shows('Cheese')
})
