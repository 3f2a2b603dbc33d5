import { expect, test } from './test.ts'

test('the cart adds, changes quantities and removes, and outlives a reload', async ({ cart }) => {
  await cart.open()
  await expect(cart.rows('Products')).toHaveText([
    /Coffee.*\$12\.50/,
    /Tea.*\$6\.80/,
    /Mug.*\$9\.00/,
    /Kettle.*\$34\.99/,
  ])
  await cart.shows('0 in cart · $0.00')

  await cart.add('Tea')
  await cart.add('Coffee')
  await cart.add('Tea')
  await cart.shows('3 in cart · $26.10', 'Tea × 2', 'Coffee × 1')
  await cart.button('One more Coffee').click()
  await cart.button('One fewer Tea').click()
  await cart.shows('3 in cart · $31.80', 'Tea × 1', 'Coffee × 2')
  await expect(cart.button('One fewer Tea')).toBeDisabled()

  await cart.open()
  await cart.shows('3 in cart · $31.80', 'Tea × 1', 'Coffee × 2')
  await cart.button('Remove Coffee').click()
  await cart.add('Coffee')
  await cart.shows('2 in cart · $19.30', 'Tea × 1', 'Coffee × 1')
  await cart.button('Remove Tea').click()
  await cart.button('Remove Coffee').click()
  await cart.shows('0 in cart · $0.00')
  await cart.open()
  await cart.shows('0 in cart · $0.00')
})

test('a double click or a held key removes one product, and the focus stays in the cart', async ({
  cart,
  page,
}) => {
  await cart.open()
  await cart.add('Coffee', 'Tea', 'Mug')
  await cart.shows('3 in cart · $28.30', 'Coffee × 1', 'Tea × 1', 'Mug × 1')
  await cart.button('One more Mug').dblclick()
  await cart.button('Remove Coffee').dblclick({ delay: 50 })
  await cart.shows('4 in cart · $33.80', 'Tea × 1', 'Mug × 3')
  await expect(cart.button('Remove Tea')).toBeFocused()

  await page.keyboard.down('Enter')
  await expect(cart.button('Remove Mug')).toBeFocused()
  await page.keyboard.down('Enter')
  await page.keyboard.up('Enter')
  await cart.shows('3 in cart · $27.00', 'Mug × 3')

  await cart.button('Remove Mug').dblclick({ delay: 50 })
  await expect(page.getByRole('region', { name: 'Cart' })).toBeFocused()
})

test('“One fewer” stops at one, and keeps the focus', async ({ cart, page }) => {
  await cart.open()
  await cart.button('Add Tea').click({ clickCount: 5 })
  await cart.shows('5 in cart · $34.00', 'Tea × 5')

  await cart.button('One fewer Tea').focus()
  for (const quantity of [4, 3, 2, 1, 1, 1, 1]) {
    await page.keyboard.press('Enter')
    await expect(cart.rows('Cart')).toContainText([`Tea × ${quantity}`])
    await expect(cart.button('One fewer Tea')).toBeFocused()
  }
  await cart.button('One more Tea').click()
  await cart.shows('2 in cart · $13.60', 'Tea × 2')
})
