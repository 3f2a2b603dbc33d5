// The APIs that run as programs of their own. Each is stopped when its test ends.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { onTestFinished, vi } from 'vitest'
import { tempFolder } from './support.ts'

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

async function start(command, args, port, cwd) {
  const child = spawn(command, args, { cwd, stdio: 'ignore' })
  const exited = once(child, 'exit')
  async function stop() {
    child.kill()
    await exited
  }
  onTestFinished(stop)
  const url = `http://127.0.0.1:${port}`
  await vi.waitFor(() => fetch(url), { timeout: 60_000, interval: 100 })
  return { url, stop }
}

/** A REST fork's own sample API, taking 300 ms over each request. */
export const startSampleApi = (dir, port) =>
  start(process.execPath, ['sample-api.ts', '--port', port, '--delay', 300], port, dir)

/** Debian's packages are for its own Python, which need not be the first on the path. */
export const pythonWith = (modules) =>
  ['/usr/bin/python3', 'python3'].find(
    (command) => spawnSync(command, ['-c', `import ${modules}`]).status === 0,
  )

export async function startPythonApi(python, script) {
  const port = await freePort()
  const args = ['-B', join(import.meta.dirname, script), port, join(tempFolder(), 'tasks.db')]
  return (await start(python, args, port)).url
}
