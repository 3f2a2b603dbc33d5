import { expect, test } from './test.ts'

test('the HTML has today’s products', async ({ cart, request }) => {
  await cart.changeProducts([{ id: 'tea', name: 'Green tea', price: 750 }])
  expect(await (await request.get('/')).text()).toMatch(/\$7\.50.*aria-label="Add Green tea"/)
})

test('a product that is added offline is in the cart afterwards', async ({ cart, context }) => {
  await cart.open()
  await context.setOffline(true)
  await cart.add('Kettle')
  await expect(cart.page.getByText(/You are offline|1 in cart/)).toBeVisible()
  await expect(cart.rows('Products')).toHaveCount(4)
  await context.setOffline(false)
  await cart.shows('1 in cart · $34.99', 'Kettle × 1')
})
