import type { Page } from '@playwright/test'
import { BROKEN_STORAGE } from '../harness/storage.ts'
import { expect, test } from '../harness/test.ts'
import { expectCart, PRODUCTS } from './cart.ts'
// What each cart stores for Tea, Coffee and Tea, in each version of its format.
import version1 from './carts-1.json' with { type: 'json' }
import version2 from './carts-2.json' with { type: 'json' }

const storedText = (page: Page) => page.evaluate(() => Object.values(localStorage).join())

test.afterEach(({ page }) => page.unrouteAll())

test('a stored cart holds ids and quantities, and charges today’s prices', async ({
  app,
  page,
}) => {
  await page.goto('/basics/')
  for (const name of ['Tea', 'Mug', 'Tea']) await app.button(`Add ${name}`).click()
  await expectCart(page, '3 in cart · $22.60', 'Tea × 2', 'Mug × 1')
  await expect.poll(() => storedText(page)).toContain('"quantity":2')
  expect(await storedText(page)).not.toMatch(/Tea|"price"/)

  const json = [{ id: 'tea', name: 'Green tea', price: 750 }]
  await page.route(PRODUCTS, (route) => route.fulfill({ json }))
  await page.reload()
  await expectCart(page, '3 in cart · $15.00', 'Green tea × 2', 'mug (no longer sold) × 1')
})

for (const [version, stored] of Object.entries({ 1: version1, 2: version2 })) {
  test(`a cart of version ${version} opens whole`, async ({ app, page }) => {
    await page.goto('/basics/')
    await expectCart(page, '0 in cart · $0.00')
    // Every cart has a key of its own, so each finds only what it stored.
    await page.evaluate((carts) => {
      for (const cart of carts) Object.assign(localStorage, cart)
    }, Object.values(stored))

    await page.reload()
    await expectCart(page, '3 in cart · $26.10', 'Tea × 2', 'Coffee × 1')
    await app.button('One more Coffee').click()
    await expectCart(page, '4 in cart · $38.60', 'Tea × 2', 'Coffee × 2')
    await app.settle()
    await page.reload()
    await expectCart(page, '4 in cart · $38.60', 'Tea × 2', 'Coffee × 2')
  })
}

test('a stored cart that is damaged or of another shape gives an empty one', async ({
  app,
  page,
}) => {
  await page.goto('/basics/')
  await app.button('Add Mug').click()
  for (const damage of ['{"broken', 'null', '7', 'an old name']) {
    await expectCart(page, '1 in cart · $9.00', 'Mug × 1')
    await expect.poll(() => storedText(page)).toContain('"quantity":1')
    await page.evaluate((text) => {
      for (const [key, stored] of Object.entries(localStorage)) {
        localStorage.setItem(key, text === 'an old name' ? stored.replace('quantity', 'qty') : text)
      }
    }, damage)

    await page.reload()
    await expectCart(page, '0 in cart · $0.00')
    await app.button('Add Mug').click()
  }
  await expectCart(page, '1 in cart · $9.00', 'Mug × 1')
})

for (const [fault, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`the cart works when storage is ${fault}`, async ({ app, page }) => {
    const script = await page.addInitScript(breakStorage)
    await page.goto('/basics/')
    await app.button('Add Tea').click()
    await app.button('One more Tea').click()
    await app.settle()
    await expectCart(page, '2 in cart · $13.60', 'Tea × 2')
    await script.dispose()
  })
}

test('two tabs share one cart', async ({ app, page, newTab }) => {
  const other = await newTab()
  await page.goto('/basics/')
  await other.page.goto('/basics/')
  await app.button('Add Tea').click()
  await expectCart(other.page, '1 in cart · $6.80', 'Tea × 1')
  await other.button('Add Mug').click()
  await expectCart(page, '2 in cart · $15.80', 'Tea × 1', 'Mug × 1')
  await app.button('Remove Tea').click()
  await expectCart(other.page, '1 in cart · $9.00', 'Mug × 1')
})
