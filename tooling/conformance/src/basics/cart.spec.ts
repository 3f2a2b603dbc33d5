import type { Page, Route } from '@playwright/test'
import { expect, test } from '../harness/test.ts'
import { expectCart, PRODUCTS, rowsOf } from './cart.ts'

/** Holds each request for the products, until the test takes it and answers. */
async function holdProducts(page: Page) {
  const held: Route[] = []
  await page.route(PRODUCTS, (route) => void held.push(route))
  return async function next() {
    await expect.poll(() => held.length).toBe(1)
    return held.pop() as Route
  }
}

test.afterEach(({ page }) => page.unrouteAll())

test('the cart adds, changes quantities and removes, and outlives a reload', async ({
  app,
  page,
}) => {
  await page.goto('/basics/')
  await expect(rowsOf(page, 'Products')).toHaveText([
    /Coffee.*\$12\.50/,
    /Tea.*\$6\.80/,
    /Mug.*\$9\.00/,
    /Kettle.*\$34\.99/,
  ])
  await expectCart(page, '0 in cart · $0.00')

  await app.button('Add Tea').click()
  await app.button('Add Coffee').click()
  await app.button('Add Tea').click()
  await expectCart(page, '3 in cart · $26.10', 'Tea × 2', 'Coffee × 1')
  await app.button('One more Coffee').click()
  await app.button('One fewer Tea').click()
  await expectCart(page, '3 in cart · $31.80', 'Tea × 1', 'Coffee × 2')
  await expect(app.button('One fewer Tea')).toBeDisabled()

  await page.reload()
  await expectCart(page, '3 in cart · $31.80', 'Tea × 1', 'Coffee × 2')
  await app.button('Remove Coffee').click()
  await app.button('Add Coffee').click()
  await expectCart(page, '2 in cart · $19.30', 'Tea × 1', 'Coffee × 1')
  await app.button('Remove Tea').click()
  await app.button('Remove Coffee').click()
  await expectCart(page, '0 in cart · $0.00')
  await page.reload()
  await expectCart(page, '0 in cart · $0.00')
})

test('products load, fail and are retried, while the cart stays usable', async ({ app, page }) => {
  await page.goto('/basics/')
  await app.button('Add Mug').click()
  await expectCart(page, '1 in cart · $9.00', 'Mug × 1')
  const nextRequest = await holdProducts(page)
  await page.reload()

  for (const header of ['2 in cart · …', '3 in cart · …']) {
    await expect(app.text('Loading products…')).toBeVisible()
    await expect(app.alerts).toBeHidden()
    // An unreadable answer fails the load without the browser logging an error of its own.
    await (await nextRequest()).fulfill({ body: 'not JSON' })
    await expect(app.alerts).toContainText('Couldn’t load the products.')
    await expect(app.text('Loading products…')).toBeHidden()
    // Names and prices come with the products.
    await app.button('One more mug').click()
    await expect(page.getByRole('banner')).toContainText(header)
    await app.button('Retry').click()
  }

  await (await nextRequest()).continue()
  await expect(rowsOf(page, 'Products')).toHaveCount(4)
  await expectCart(page, '3 in cart · $27.00', 'Mug × 3')
  await expect(app.alerts).toBeHidden()
  await expect(app.text('Loading products…')).toBeHidden()
})

test('a double click or a held key removes one product, and the focus stays in the cart', async ({
  app,
  page,
}) => {
  await page.goto('/basics/')
  for (const name of ['Coffee', 'Tea', 'Mug']) await app.button(`Add ${name}`).click()
  await app.button('One more Mug').dblclick()
  await app.button('Remove Coffee').dblclick({ delay: 50 })
  await expectCart(page, '4 in cart · $33.80', 'Tea × 1', 'Mug × 3')
  await expect(app.button('Remove Tea')).toBeFocused()

  await page.keyboard.down('Enter')
  await expect(app.button('Remove Mug')).toBeFocused()
  await page.keyboard.down('Enter')
  await page.keyboard.up('Enter')
  await expectCart(page, '3 in cart · $27.00', 'Mug × 3')

  await app.button('Remove Mug').dblclick({ delay: 50 })
  await expect(page.getByRole('region', { name: 'Cart' })).toBeFocused()
})

test('“One fewer” stops at one, and keeps the focus', async ({ app, page }) => {
  await page.goto('/basics/')
  await app.button('Add Tea').click({ clickCount: 5 })
  await expectCart(page, '5 in cart · $34.00', 'Tea × 5')

  await app.button('One fewer Tea').focus()
  for (const quantity of [4, 3, 2, 1, 1, 1, 1]) {
    await page.keyboard.press('Enter')
    await expect(rowsOf(page, 'Cart')).toContainText([`Tea × ${quantity}`])
    await expect(app.button('One fewer Tea')).toBeFocused()
  }
  await app.button('One more Tea').click()
  await expectCart(page, '2 in cart · $13.60', 'Tea × 2')
})
