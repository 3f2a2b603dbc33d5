import type { Page } from '../src/data/types.ts'

const escaped = (text: string) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)

/** Where the site will be hosted, which only the sitemap and the canonical links need. */
export function readBaseUrl(text: string | undefined): URL | undefined {
  if (!text) return undefined
  const url = URL.parse(text)
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash) {
    throw new Error(`SITE_URL must be like https://example.com/state-lab/, and not "${text}".`)
  }
  return new URL(url.pathname.endsWith('/') ? url : `${url.href}/`)
}

/** Where visitors can clone the project. */
export function readRepositoryUrl(text: string | undefined): string | null {
  if (!text?.trim()) return null
  const url = URL.parse(text)
  // A URL from `git remote` can hold a token, which must not be published.
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new Error(
      'REPOSITORY_URL must be like https://example.com/you/state-lab, with no user name or password.',
    )
  }
  return url.href
}

/** A host serves this at any path, so it can load nothing by a relative URL. */
export const notFoundPage = (base?: URL) => `<!doctype html>
<html lang="en">
<meta charset="UTF-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>Page not found · State Lab</title>
<main style="max-width: 32rem; margin: 20vh auto; padding: 1rem; font: 1rem/1.5 system-ui, sans-serif">
<h1>There is no page at this address</h1>
<p>The link may be old or mistyped. <a href="${escaped(base?.href ?? '/')}">Go to State Lab’s first page</a>.</p>
</main>
`

const urlOf = (page: Page | undefined, base: URL) =>
  escaped(new URL(page ? `${page.path}.html` : './', base).href)

/** The built index.html, filled in for a page. With no page it is the first one. */
export function withContent(shell: string, content: string, page?: Page, base?: URL): string {
  const described = /(?<=name="description"\s+content=")[^"]*/
  const title = page ? `${escaped(page.title)} · State Lab` : 'State Lab'
  const description = page ? escaped(page.description) : (described.exec(shell)?.[0] ?? '')
  const head = [
    `<title>${title}</title>`,
    `<meta property="og:title" content="${title}" />`,
    `<meta property="og:description" content="${description}" />`,
    ...(base ? [`<link rel="canonical" href="${urlOf(page, base)}" />`] : []),
  ]
  return shell
    .replace('<base href="./"', `<base href="${page ? '../' : './'}"`)
    .replace(described, () => description)
    .replace(/<title>.*?<\/title>/, () => head.join('\n    '))
    .replace('<div id="root"></div>', () => `<div id="root">${content}</div>`)
}

export const sitemap = (pages: Page[], base: URL) =>
  [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
    ...[undefined, ...pages].map((page) => `  <url><loc>${urlOf(page, base)}</loc></url>`),
    '</urlset>\n',
  ].join('\n')
