import * as v from 'valibot'
import { loadLibraryCode } from '../data/sources.ts'
import { type Order, Report } from '../sandbox/messages.ts'
import type { LibraryIndex } from './example.ts'

export type Sandbox = ReturnType<typeof openSandbox>

/** A frame with an origin of its own, so the code in it can reach nothing of the site. */
export function openSandbox(holder: HTMLElement, title: string, index: LibraryIndex) {
  const frame = document.createElement('iframe')
  frame.sandbox.add('allow-scripts', 'allow-forms')
  Object.assign(frame, { title, src: 'playground/frame.html' })
  let sending: Promise<unknown> = new Promise((resolve) => frame.addEventListener('load', resolve))
  holder.append(frame)

  const closing = new AbortController()
  const provided = new Set<string>()

  /** Orders arrive in the order of these calls. */
  const send = (order: Order | Promise<Order>) =>
    (sending = Promise.all([order, sending]).then(([ready]) =>
      frame.contentWindow?.postMessage(ready, '*'),
    ))

  async function librariesFor(names: string[]): Promise<Order> {
    const files = new Set(names.map((name) => index.entries[name] ?? ''))
    for (const file of files) for (const imported of index.imports[file] ?? []) files.add(imported)
    const missing = Array.from(files).filter((file) => !provided.has(file) && provided.add(file))
    const code = await Promise.all(missing.map(async (file) => [file, await loadLibraryCode(file)]))
    return { type: 'libraries', index, code: Object.fromEntries(code) }
  }

  return {
    frame,
    send,
    provide: (names: string[]) => send(librariesFor(names)),
    listen(listener: (report: Report) => void) {
      function onMessage({ source, data }: MessageEvent) {
        if (source === frame.contentWindow && v.is(Report, data)) listener(data)
      }
      addEventListener('message', onMessage, { signal: closing.signal })
    },
    close() {
      closing.abort()
      frame.remove()
    },
  }
}
