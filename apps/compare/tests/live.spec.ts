import { expect, openLive, panesOf, test } from './site.ts'

const FIRST = 'Sketch the onboarding flow'
const box = (pane, name) => pane.getByRole('checkbox', { name, exact: true })

/** What each pane's backend holds, read in one go. */
const lists = (page) =>
  page.evaluate(() =>
    Array.from(document.querySelectorAll('iframe'), ({ contentWindow }) =>
      contentWindow.taskBackend
        .tasks()
        .map(({ title, completed }) => `${title} ${completed}`)
        .join(),
    ),
  )
const areAlike = async (page) => new Set(await lists(page)).size === 1

test('after Play again, every change that is reported happens', async ({ page }) => {
  const [pane] = await openLive(page, 'scenario=stream&apps=context,zustand')
  await expect(box(pane, FIRST)).toBeChecked()
  await expect(box(pane, 'Book the café for demo day')).toBeChecked()
  await page.getByRole('button', { name: 'Play again' }).click()
  await panesOf(page)
  const score = page.locator('.pane .score').first()
  await expect(score).toContainText('A change from another client')
  await expect(score.locator('b').first()).not.toHaveText('0')
})

test('an edit that is left by pressing Offline is saved in every pane', async ({ page }) => {
  const panes = await openLive(page, 'apps=context,zustand,mobx&tasks=1')
  await panes[0].getByRole('button', { name: `Edit ${FIRST}` }).click()
  await page.keyboard.type(' again')
  await page.getByRole('checkbox', { name: 'Offline' }).check()
  for (const pane of panes) await expect(pane.getByText('Offline')).toBeVisible()
  expect(await lists(page)).toEqual(Array(3).fill(`${FIRST} again false`))
})

test('so is one that is left by pressing Fail next write', async ({ page }) => {
  const panes = await openLive(page, 'apps=context,zustand,mobx&tasks=1')
  await panes[0].getByRole('button', { name: `Edit ${FIRST}` }).click()
  await page.keyboard.type(' again')
  const fail = page.getByRole('checkbox', { name: 'Fail next write' })
  // As a tap does it: the field is left and the switch is on in one task.
  await fail.evaluate((input) => {
    input.focus()
    input.click()
  })
  await expect.poll(() => lists(page)).toEqual(Array(3).fill(`${FIRST} again false`))
  for (const pane of panes) await expect(pane.getByText('failed on purpose')).toBeHidden()
  await expect(fail).toBeChecked()
})

test('Play again during a scenario’s outage starts online', async ({ page }) => {
  await openLive(page, 'scenario=offline&apps=context,zustand&offline=1')
  await page.getByRole('button', { name: 'Play again' }).click()
  await expect(page.getByRole('checkbox', { name: 'Offline' })).not.toBeChecked()
})

test('Clear completed under a busy client leaves the panes alike', async ({ page }) => {
  const panes = await openLive(page, 'apps=context,zustand,mobx&stream=20')
  await panes[0].getByRole('button', { name: 'Clear completed' }).click({ delay: 100 })
  await page.getByRole('combobox', { name: 'Another client' }).selectOption('0')
  for (const pane of panes) await expect(pane.getByRole('button', { name: 'Undo' })).toBeVisible()
  await expect.poll(() => areAlike(page)).toBe(true)
})

test('panes that differ after all are made alike, and it is said', async ({ page }) => {
  const [left, right] = await openLive(page, 'apps=context,zustand&tasks=2')
  await right
    .locator('html')
    .evaluate(() => window.taskBackend.writeAsOther({ type: 'remove', ids: ['sample-2'] }))
  await box(left, FIRST).check()
  await expect(page.getByText('lists came to differ')).toBeVisible()
  await expect(right.locator('.task')).toHaveCount(2)
  await page.getByRole('button', { name: 'Reset counts' }).click()
  await expect(page.getByText('lists came to differ')).toBeHidden()
})

test('a write that fails for being offline leaves “Fail next write” as it was', async ({
  page,
}) => {
  const panes = await openLive(page, 'apps=context,zustand&tasks=1&offline=1&fail=1')
  for (const pane of panes) await expect(pane.getByText('Offline')).toBeVisible()
  await box(panes[0], FIRST).click()
  for (const pane of panes) await expect(pane.getByRole('alert')).toContainText('not be reached')
  const fail = page.getByRole('checkbox', { name: 'Fail next write' })
  await expect(fail).toBeChecked()

  await fail.uncheck()
  await page.getByRole('checkbox', { name: 'Offline' }).uncheck()
  for (const pane of panes) await expect(pane.getByText('Offline')).toBeHidden()
  await panes[0].getByRole('button', { name: 'Retry' }).click()
  await expect.poll(() => lists(page)).toEqual(Array(2).fill(`${FIRST} true`))
})

for (const [part, pattern] of [
  ['page', '**/apps/mobx/index.html*'],
  ['script', '**/apps/mobx/assets/*.js'],
]) {
  test(`a pane whose ${part} does not load says so, and the switches still work`, async ({
    page,
  }) => {
    await page.route(pattern, (route) => route.abort())
    const [left] = await openLive(page, 'apps=zustand,mobx&tasks=1')
    await expect(page.getByRole('alert')).toContainText(`Its ${part} did not load`)
    await page.getByRole('checkbox', { name: 'Offline' }).check()
    await expect(left.getByText('Offline')).toBeVisible()
    await page.unroute(pattern)
  })
}

test('on a phone, a scenario plays in view with the apps that were picked', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 })
  await openLive(page, 'apps=valtio,signals')
  await page.getByRole('link', { name: 'Tick one task' }).click()
  const [first] = await panesOf(page)
  await expect(page.getByRole('combobox', { name: 'App in pane 1' })).toHaveValue('valtio')
  await expect(box(first, FIRST)).toBeChecked()
  await expect(box(first, FIRST)).toBeInViewport()
})

for (const tasks of [12, 1000]) {
  test(`a task that is added to ${tasks} comes into view in every pane`, async ({ page }) => {
    const panes = await openLive(page, `apps=context,zustand&tasks=${tasks}`)
    await panes[0].getByRole('textbox', { name: 'New task' }).fill('Last of all')
    await page.keyboard.press('Enter')
    for (const pane of panes) await expect(box(pane, 'Last of all')).toBeInViewport()
    await expect(panes[0].getByRole('textbox', { name: 'New task' })).toBeInViewport()
  })
}

test('so does one that is sorted above the rows in view', async ({ page }) => {
  const panes = await openLive(page, 'apps=context,zustand&tasks=50')
  await panes[0].getByRole('combobox', { name: 'Sort' }).selectOption('title')
  for (const title of ['Zzz', 'Aaa']) {
    await panes[0].getByRole('textbox', { name: 'New task' }).fill(title)
    await page.keyboard.press('Enter')
    for (const pane of panes) await expect(box(pane, title)).toBeInViewport()
  }
})

test('the notice of a refused write leaves its row in view', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 })
  for (const pane of await openLive(page, 'scenario=rollback')) {
    const notice = pane.locator('.notice').first()
    await expect(notice).toBeVisible()
    const row = pane.locator('.task').first()
    const gap = async () => (await notice.boundingBox()).y - (await row.boundingBox()).y
    await expect.poll(gap).toBeGreaterThan((await row.boundingBox()).height)
    await expect(row).toBeInViewport({ ratio: 0.99 })
  }
})
