import { BROKEN_STORAGE } from '../harness/storage.ts'
// What each cart stores for Tea, Coffee and Tea, in each version of its format.
import version1 from './carts-1.json' with { type: 'json' }
import version2 from './carts-2.json' with { type: 'json' }
import { nextCart } from './next-cart.ts'
import { expect, test } from './test.ts'

test('a stored cart holds ids and quantities, and charges today’s prices', async ({ cart }) => {
  await cart.open()
  await cart.add('Tea', 'Mug', 'Tea')
  await cart.shows('3 in cart · $22.60', 'Tea × 2', 'Mug × 1')
  await expect.poll(() => cart.storedText()).toContain('"quantity":2')
  expect(await cart.storedText()).not.toMatch(/Tea|"price"/)

  await cart.changeProducts([{ id: 'tea', name: 'Green tea', price: 750 }])
  await cart.open()
  await cart.shows('3 in cart · $15.00', 'Green tea × 2', 'mug (no longer sold) × 1')
})

// No Next.js cart was released with version 1.
const VERSIONS = nextCart ? { 2: version2 } : { 1: version1, 2: version2 }

for (const [version, stored] of Object.entries(VERSIONS)) {
  test(`a cart of version ${version} opens whole`, async ({ cart }) => {
    await cart.open()
    await cart.shows('0 in cart · $0.00')
    // Every cart has a key of its own, so each finds only what it stored.
    for (const entries of Object.values<Record<string, string>>(stored)) await cart.store(entries)

    await cart.open()
    await cart.shows('3 in cart · $26.10', 'Tea × 2', 'Coffee × 1')
    const before = await cart.storedText()
    await cart.button('One more Coffee').click()
    await cart.shows('4 in cart · $38.60', 'Tea × 2', 'Coffee × 2')
    await expect.poll(cart.storedText).not.toBe(before)
    await cart.open()
    await cart.shows('4 in cart · $38.60', 'Tea × 2', 'Coffee × 2')
  })
}

test('a stored cart that is damaged or of another shape gives an empty one', async ({ cart }) => {
  await cart.open()
  await cart.add('Mug')
  for (const damage of ['{"broken', 'null', '7', 'an old name']) {
    await cart.shows('1 in cart · $9.00', 'Mug × 1')
    await expect.poll(() => cart.storedText()).toContain('"quantity":1')
    for (const [key, text] of Object.entries(await cart.stored())) {
      await cart.store({
        [key]: damage === 'an old name' ? text.replace('quantity', 'qty') : damage,
      })
    }

    await cart.open()
    await cart.shows('0 in cart · $0.00')
    await cart.add('Mug')
  }
  await cart.shows('1 in cart · $9.00', 'Mug × 1')
})

for (const [fault, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`the cart works when storage is ${fault}`, async ({ cart, page }) => {
    const script = await page.addInitScript(breakStorage)
    await cart.open()
    await cart.add('Tea')
    await cart.shows('1 in cart · $6.80', 'Tea × 1')
    await cart.button('One more Tea').click()
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 20)))
    await cart.shows('2 in cart · $13.60', 'Tea × 2')
    await script.dispose()
  })
}

test('two tabs share one cart', async ({ cart, newCart }) => {
  const other = await newCart()
  await cart.open()
  await other.open()
  await cart.add('Tea')
  await other.shows('1 in cart · $6.80', 'Tea × 1')
  await other.add('Mug')
  await cart.shows('2 in cart · $15.80', 'Tea × 1', 'Mug × 1')
  await cart.button('Remove Tea').click()
  await other.shows('1 in cart · $9.00', 'Mug × 1')
})
