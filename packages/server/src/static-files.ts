import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { serveStatic } from '@hono/node-server/serve-static'
import { Hono } from 'hono'
import { compress } from 'hono/compress'
import { etag } from 'hono/etag'
import { StartupError } from './errors.ts'

/** Serves a built app. */
export function staticFiles(folder: string): Hono {
  const root = resolve(folder)
  if (!isFolder(root)) {
    throw new StartupError(`There is no folder ${root} to serve. Build the app first.`)
  }

  const revalidate = etag()
  return new Hono().get(
    '*',
    compress(),
    async (c, next) => {
      // Vite names what is in assets/ by its content, so those files never change.
      const hashed = c.req.path.includes('/assets/')
      await (hashed ? next() : revalidate(c, next))
      c.header('Cache-Control', hashed && c.res.ok ? 'max-age=31536000, immutable' : 'no-cache')
    },
    serveStatic({ root }),
  )
}

function isFolder(path: string) {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}
