import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { type AddressInfo, createServer } from 'node:net'
import { vi } from 'vitest'
import { type Engine, findProgram, type Tab, VIEWPORT } from './engine.ts'

const ENTER = '\ue007'

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** One command of the W3C WebDriver protocol. */
async function send(method: string, url: string, body?: object): Promise<unknown> {
  const response = await fetch(url, { method, body: body ? JSON.stringify(body) : null })
  const { value } = (await response.json()) as { value: unknown }
  if (!response.ok) throw new Error(`WebKit refused ${url}: ${JSON.stringify(value)}`)
  return value
}

async function open(): Promise<Tab> {
  const port = await freePort()
  // WebKitGTK has no headless mode. The display, the driver and the browser share a process group.
  const driver = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1600x1200x24', 'WebKitWebDriver', `--port=${port}`],
    {
      detached: true,
      stdio: 'ignore',
    },
  )
  function stop() {
    process.off('exit', stop)
    if (driver.pid && driver.exitCode === null) process.kill(-driver.pid)
  }
  process.once('exit', stop)

  try {
    const url = `http://127.0.0.1:${port}`
    await vi.waitFor(() => send('GET', `${url}/status`), { timeout: 60_000 })
    const created = await send('POST', `${url}/session`, { capabilities: {} })
    const session = `${url}/session/${(created as { sessionId: string }).sessionId}`
    await send('POST', `${session}/window/rect`, VIEWPORT)
    return tabOf(session, stop)
  } catch (error) {
    stop()
    throw error
  }
}

function tabOf(session: string, stop: () => void): Tab {
  const act = (type: string, actions: object[]) =>
    send('POST', `${session}/actions`, { actions: [{ type, id: type, actions }] })
  return {
    goto: (url) => send('POST', `${session}/url`, { url }),
    evaluate: (expression) =>
      send('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    click: (point) =>
      act('pointer', [
        { type: 'pointerMove', ...point },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]),
    type: (text) =>
      act(
        'key',
        Array.from(text.replaceAll('\n', ENTER)).flatMap((value) => [
          { type: 'keyDown', value },
          { type: 'keyUp', value },
        ]),
      ),
    screenshot: () => send('GET', `${session}/screenshot`),
    close: () => send('DELETE', session).finally(stop),
  }
}

export const webkit: Engine = {
  name: 'WebKitGTK',
  open: ['WebKitWebDriver', 'xvfb-run', 'xauth'].every((name) => findProgram(name))
    ? open
    : undefined,
  packages: 'xvfb xauth webkit2gtk-driver, or webkitgtk-webdriver from Ubuntu 26.04',
}
