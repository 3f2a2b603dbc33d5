// A fork with React Router added, in a real browser.
import { once } from 'node:events'
import { readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { chromium, expect as expectPage } from '@playwright/test'
import { findApp } from '@state-lab/catalog'
import { launchOptions } from '@state-lab/chromium'
import sirv from 'sirv'
import { expect, onTestFinished, test } from 'vitest'
import { linkedFork } from './linked-fork.ts'
import { tempFolder } from './support.ts'

const soon = expectPage.configure({ timeout: 20_000 })

const ROUTES = `import { createBrowserRouter, Link, Outlet, RouterProvider } from 'react-router'
import { App } from './App.tsx'

const Layout = () => (
  <>
    <Link to="/about/us">About</Link>
    <Link to="/?search=login" state={{ from: 'menu' }}>Login tasks</Link>
    <Outlet />
  </>
)
const children = [{ path: '/', Component: App }, { path: '/about/us', element: <h1>About us</h1> }]
const router = createBrowserRouter([{ Component: Layout, children }])

export const Routes = () => <RouterProvider router={router} />
`

// Filters that live outside React, and filters that an effect writes.
test.each(['zustand', 'context-split'])(
  'the filters of %s follow React Router',
  { timeout: 180_000 },
  async (id) => {
    const dir = realpathSync(tempFolder())
    const { run } = await linkedFork(findApp(id), 'full', dir)
    const installed = realpathSync(join(import.meta.dirname, '../node_modules/react-router'))
    symlinkSync(installed, join(dir, 'node_modules/react-router'), 'junction')
    writeFileSync(join(dir, 'src/Routes.tsx'), ROUTES)
    const main = readFileSync(join(dir, 'src/main.tsx'), 'utf8')
    writeFileSync(
      join(dir, 'src/main.tsx'),
      main.replace("{ App } from './App.tsx'", "{ Routes as App } from './Routes.tsx'"),
    )
    await run('vite', 'build')
    const site = createServer(sirv(join(dir, 'dist'), { single: true })).listen(0, '127.0.0.1')
    onTestFinished(() => void site.close())
    await once(site, 'listening')

    await using browser = await chromium.launch(await launchOptions())
    const page = await browser.newPage()
    const follow = (name) => page.getByRole('link', { name, exact: true }).click()
    const rows = page.getByRole('listitem')
    await page.goto(`http://127.0.0.1:${site.address().port}/?backend=memory`)
    await soon(rows).toHaveCount(12)

    await follow('Login tasks')
    await soon(rows).toHaveText(['Fix the login redirect loop'])
    await page.getByLabel('Search').fill('release notes')
    await soon(page).toHaveURL(/\?search=release\+notes$/)
    expect(await page.evaluate(() => history.state.usr)).toEqual({ from: 'menu' })

    await follow('About')
    await soon(page.getByRole('heading')).toHaveText('About us')
    await soon(page).toHaveURL(/\/about\/us$/)
    await page.goBack()
    await soon(rows).toHaveText(['Write the release notes'])
    await follow('About')
    await follow('Login tasks')
    await soon(rows).toHaveText(['Fix the login redirect loop'])

    // With a relative `base`, this page would look for its scripts in /about/.
    await page.goto(new URL('/about/us?backend=memory', page.url()).href)
    await soon(page.getByRole('heading')).toHaveText('About us')
  },
)
