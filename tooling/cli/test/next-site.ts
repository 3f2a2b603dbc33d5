// What people add to a Next.js fork first, all at once, so that one build tries it all.
import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { App } from '@state-lab/catalog'
import { followRecipe } from './recipe.ts'

export const BASE_PATH = '/team/todo'

/** A file in here is a session, and its name is its user's id. */
export const SESSIONS = 'kept/sessions'

const FILES = {
  '.env': 'TASKS_DB=kept/tasks.db\n',
  [`${SESSIONS}/first`]: '',
  [`${SESSIONS}/second`]: '',

  'src/session.ts': `import { existsSync } from 'node:fs'

export const verifySession = (id: string) =>
  existsSync(/* turbopackIgnore: true */ '${SESSIONS}/' + id) ? { id } : undefined
`,

  // It goes by a cookie of its own, so that it and `currentUser` can each be tried alone.
  // It also sets the policy of Next's guide. A static page can have no nonce, so it gets no policy.
  'src/proxy.ts': `import { type NextRequest, NextResponse } from 'next/server'
import { INLINE_HASHES } from './next/inline.ts'

export function proxy(request: NextRequest) {
  const { pathname, basePath } = request.nextUrl
  if (pathname === '/login' || pathname.startsWith('/_next/')) return NextResponse.next()
  if (!request.cookies.has('proxy')) return NextResponse.redirect(new URL(basePath + '/login', request.url))
  const nonce = Buffer.from(crypto.randomUUID()).toString('base64')
  const policy = \`default-src 'self'; script-src 'self' 'nonce-\${nonce}' 'strict-dynamic' \${INLINE_HASHES}; style-src 'self' 'nonce-\${nonce}' \${INLINE_HASHES}; img-src 'self' blob: data:; object-src 'none'; base-uri 'self'; form-action 'self'\`
  const headers = new Headers(request.headers)
  headers.set('x-nonce', nonce)
  headers.set('Content-Security-Policy', policy)
  const response = NextResponse.next({ request: { headers } })
  response.headers.set('Content-Security-Policy', policy)
  return response
}
`,

  'src/app/api/hello/route.ts': `export const GET = () => Response.json({ hello: 'world' })\n`,

  'src/app/login/page.tsx': `export default function Login() {
  return <main className="page"><h1>Sign in</h1></main>
}
`,

  'src/app/(tasks)/loading.tsx': `export default function Loading() {
  return <p>One moment</p>
}
`,

  'src/app/(tasks)/about/page.tsx': `export default function About() {
  return <main className="page"><h1>About</h1></main>
}
`,

  'src/app/(tasks)/inbox/page.tsx': `'use client'

import { AddNewTask } from '../../../components/AddNewTask.tsx'

export default function Inbox() {
  return <main className="page"><AddNewTask /></main>
}
`,
}

/** While this file exists, the page at /slow keeps its HTML back. */
export const HOLD = 'kept/hold'

const SLOW_PAGE = `import { existsSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { connection } from 'next/server'
import { App } from '../../../App.tsx'

export default async function Slow() {
  await connection()
  while (existsSync(/* turbopackIgnore: true */ '${HOLD}')) await setTimeout(20)
  return <App />
}
`

const ASYNC_ATOM = `import { atom, useAtomValue } from 'jotai'

const greetingAtom = atom(() => new Promise<string>((resolve) => setTimeout(resolve, 10, 'Hello')))
`

/** For the layout. It reads the router and the store. Without a store, the tasks are a page's own. */
const menu = (app: App) => `'use client'

import Link from 'next/link'
import { useSearchParams } from 'next/navigation'
${app.twin ? "import { TasksCount } from './components/TasksCount.tsx'" : ''}
${app.twin === 'jotai' ? ASYNC_ATOM : ''}
export function Menu() {
  return (
    <nav aria-label="Menu">
      <Link href="/about">About us</Link> <Link href="/?search=rice">Find rice</Link>
      <Link href="/login">Leave</Link>
      <p>Searching for “{useSearchParams().get('search')}”</p>
      ${app.twin ? '<TasksCount />' : ''}
      ${app.twin === 'jotai' ? '{useAtomValue(greetingAtom)}' : ''}
    </nav>
  )
}
`

export function growIntoSite(dir: string, app: App) {
  followRecipe(dir, 'Add sign-in')
  const layout = readFileSync(join(dir, 'src/app/(tasks)/layout.tsx'), 'utf8')
  const withMenu = layout.replace(/\{children\}(?=\s*<)/, '<Menu />{children}')
  assert.notEqual(withMenu, layout)
  const files = {
    ...FILES,
    ...(app.twin && { 'src/app/(tasks)/slow/page.tsx': SLOW_PAGE }),
    'src/Menu.tsx': menu(app),
    'src/app/(tasks)/layout.tsx': `import { Menu } from '../../Menu.tsx'\n${withMenu}`,
  }
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true })
    writeFileSync(join(dir, path), text)
  }
}
