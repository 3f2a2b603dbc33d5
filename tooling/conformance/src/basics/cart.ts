import { writeFileSync } from 'node:fs'
import { type BrowserContext, expect, type Page } from '@playwright/test'
import { nextCart } from './next-cart.ts'

export const PRODUCTS = /products.*\.json/

/** A Vite cart is one page. A Next.js cart is two, so this goes to the one that a step needs. */
export class Cart {
  readonly page: Page

  constructor(page: Page) {
    this.page = page
  }

  button = (name: string) => this.page.getByRole('button', { name, exact: true })
  section = (name: string) => this.page.getByRole('region', { name })
  rows = (name: string) => this.section(name).getByRole('listitem')
  header = () => this.page.getByRole('banner').getByRole('status')

  /** Loads the page, or loads it again. */
  async open() {
    await this.page.goto(nextCart ? '/' : '/basics/')
    if (!nextCart) return
    // React marks each element that it has hydrated.
    const isLive = (link: Element) => Object.keys(link).some((key) => key.startsWith('__react'))
    await expect.poll(() => this.header().evaluate(isLive)).toBe(true)
  }

  async #show(name: 'Products' | 'Cart') {
    if (!nextCart || (await this.section(name).isVisible())) return
    await (name === 'Cart' ? this.header() : this.page.getByRole('link', { name: 'Shop' })).click()
    await expect(this.section(name)).toBeVisible()
  }

  async add(...names: string[]) {
    await this.#show('Products')
    for (const name of names) await this.button(`Add ${name}`).click()
  }

  async shows(header: string, ...rows: string[]) {
    await expect(this.header()).toHaveText(header)
    await this.#show('Cart')
    await expect(this.rows('Cart').locator('> :first-child')).toHaveText(rows)
    const empty = this.section('Cart').getByText('Your cart is empty.')
    await expect(empty).toBeVisible({ visible: rows.length === 0 })
    await expect(this.header()).toHaveText(header)
  }

  async changeProducts(json: unknown) {
    if (nextCart) writeFileSync(nextCart.productsFile, JSON.stringify(json))
    else await this.page.route(PRODUCTS, (route) => route.fulfill({ json }))
  }

  /** What the browser has stored, in `localStorage` or as a cookie. */
  async stored(): Promise<Record<string, string>> {
    if (!nextCart?.inCookie)
      return this.page.evaluate(() => Object.fromEntries(Object.entries(localStorage)))
    const cookies = await this.page.context().cookies()
    return Object.fromEntries(cookies.map(({ name, value }) => [name, decodeURIComponent(value)]))
  }

  storedText = async () => Object.values(await this.stored()).join()

  async store(entries: Record<string, string>) {
    if (nextCart?.inCookie) await setCookies(this.page.context(), nextCart.url, entries)
    else await this.page.evaluate((all) => void Object.assign(localStorage, all), entries)
  }
}

const setCookies = (context: BrowserContext, url: string, entries: Record<string, string>) =>
  context.addCookies(
    Object.entries(entries).map(([name, text]) => ({ name, value: encodeURIComponent(text), url })),
  )
