import type { Page, Route } from '@playwright/test'
import { PRODUCTS } from './cart.ts'
import { expect, test } from './test.ts'

/** Holds each request for the products, until the test takes it and answers. */
async function holdProducts(page: Page) {
  const held: Route[] = []
  await page.route(PRODUCTS, (route) => void held.push(route))
  return async function next() {
    await expect.poll(() => held.length).toBe(1)
    return held.pop() as Route
  }
}

test('products load, fail and are retried, while the cart stays usable', async ({ cart, page }) => {
  await cart.open()
  await cart.add('Mug')
  await cart.shows('1 in cart · $9.00', 'Mug × 1')
  const nextRequest = await holdProducts(page)
  await cart.open()

  for (const header of ['2 in cart · …', '3 in cart · …']) {
    await expect(page.getByText('Loading products…')).toBeVisible()
    await expect(page.getByRole('alert')).toBeHidden()
    // An unreadable answer fails the load without the browser logging an error of its own.
    await (await nextRequest()).fulfill({ body: 'not JSON' })
    await expect(page.getByRole('alert')).toContainText('Couldn’t load the products.')
    await expect(page.getByText('Loading products…')).toBeHidden()
    // Names and prices come with the products.
    await cart.button('One more mug').click()
    await expect(page.getByRole('banner')).toContainText(header)
    await cart.button('Retry').click()
  }

  await (await nextRequest()).continue()
  await expect(cart.rows('Products')).toHaveCount(4)
  await cart.shows('3 in cart · $27.00', 'Mug × 3')
  await expect(page.getByRole('alert')).toBeHidden()
  await expect(page.getByText('Loading products…')).toBeHidden()
})
