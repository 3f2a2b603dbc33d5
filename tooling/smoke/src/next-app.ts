import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

/** The build of next-zustand on its own server, with no tasks, until the test ends. */
export async function serveNext(): Promise<string> {
  const main = fileURLToPath(import.meta.resolve('@state-lab/next/main'))
  const child = spawn(process.execPath, [main, '--port=0'], {
    cwd: join(import.meta.dirname, '../../../apps/next-zustand'),
    env: {
      ...process.env,
      NODE_ENV: 'production',
      TASKS_API: '',
      TASKS_DB: ':memory:',
      TASKS_SEED: '0',
    },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(child, 'exit')
  onTestFinished(async () => {
    child.kill()
    await exited
  })
  for await (const line of createInterface(child.stdout)) {
    const url = /^Listening on (\S+)/.exec(line)?.[1]
    if (url) return url
  }
  throw new Error('The Next.js app ended without printing its address.')
}

/** The same pages, whose scripts wait for `runScripts`. A driver cannot act while a page loads. */
export async function withLateScripts(url: string): Promise<string> {
  const proxy = createServer((request, response) => {
    fetch(url + request.url)
      .then(async (reply) => {
        response.writeHead(reply.status, {
          'Content-Type': reply.headers.get('Content-Type') ?? '',
        })
        response.end((await reply.text()).replaceAll('<script src=', '<script data-late='))
      })
      .catch(() => response.destroy())
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => proxy.close().closeAllConnections())
  return `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`
}

/** Runs in the page. */
export function runScripts() {
  for (const late of document.querySelectorAll<HTMLScriptElement>('script[data-late]')) {
    const script = Object.assign(document.createElement('script'), { src: late.dataset.late })
    if (!late.noModule) document.head.append(script)
  }
}
