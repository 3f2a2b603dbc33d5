/** A Next.js cart runs only as a fork. `test:fork` starts one, and names it here. */
export const nextCart: { url: string; productsFile: string; inCookie: boolean } | undefined =
  process.env.NEXT_CART && JSON.parse(process.env.NEXT_CART)
