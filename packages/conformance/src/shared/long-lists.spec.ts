import { LIMITS } from '@state-lab/domain'
import { expect, test } from '../harness/test.ts'

const numbered = (count: number) =>
  Array.from({ length: count }, (_, index) => ({ id: `t${index + 1}`, title: `Task ${index + 1}` }))

test('a long list is windowed, and a draft survives scrolling away', async ({
  app,
  page,
  server,
}) => {
  await server.add(...numbered(300))
  await page.goto('/')
  await app.counts('300 tasks', '300 left')
  await app.draft('Task 2', 'Half typ')
  expect(await app.rows.count()).toBeLessThan(50)

  await page.evaluate(() => scrollTo(0, document.documentElement.scrollHeight))
  await expect(app.checkbox('Task 300')).toBeVisible()
  await expect(app.checkbox('Task 1')).toBeHidden()
  await expect(app.rows.last()).toHaveAttribute('aria-posinset', '300')
  expect(await app.rows.count()).toBeLessThan(50)

  await page.keyboard.type('ed')
  await expect(app.textbox('Title')).toHaveValue('Half typed')
  await page.keyboard.press('Enter')
  await expect(app.checkbox('Half typed')).toBeVisible()
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0)

  await page.goto('/?rows=all')
  await expect(app.rows).toHaveCount(300)
})

test('a full list works, and refuses one more task without losing it', async ({
  app,
  page,
  server,
}) => {
  await server.add(...numbered(LIMITS.tasks))
  await page.goto('/')
  await app.counts('50000 tasks', '50000 left')
  await app.add('One too many')
  await expect(app.alerts).toContainText([/One too many.*at most 50,000 tasks/])

  await server.remove('t1')
  await app.counts('49999 tasks', '49999 left')
  await app.button('Retry').click()
  await app.search.fill('too many')
  await app.endsUpShowing('One too many')
})
