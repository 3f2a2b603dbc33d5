import { readFileSync, writeFileSync } from 'node:fs'
import { test as base, expect } from '@playwright/test'
import { Cart } from './cart.ts'
import { nextCart } from './next-cart.ts'

export { expect }

type Fixtures = { cart: Cart; newCart: () => Promise<Cart> }

const inFork = (productsFile: string) =>
  base.extend<Fixtures>({
    async cart({ page, context }, provide) {
      const products = readFileSync(productsFile)
      const errors: string[] = []
      context.on('weberror', (thrown) => errors.push(thrown.error().message))
      // What a script logs has arguments. The browser's own line about being offline has none.
      context.on(
        'console',
        (line) => line.type() === 'error' && line.args()[0] && errors.push(line.text()),
      )
      await provide(new Cart(page))
      writeFileSync(productsFile, products)
      expect(errors).toEqual([])
    },
    newCart: ({ context }, provide) => provide(async () => new Cart(await context.newPage())),
  })

async function inSuite() {
  const harness = await import('../harness/test.ts')
  return harness.test.extend<Fixtures>({
    async cart({ page }, provide) {
      await provide(new Cart(page))
      await page.unrouteAll()
    },
    newCart: ({ newTab }, provide) => provide(async () => new Cart((await newTab()).page)),
  })
}

export const test: ReturnType<typeof inFork> = nextCart
  ? inFork(nextCart.productsFile)
  : await inSuite()
