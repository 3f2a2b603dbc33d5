import { gzipSync, strFromU8, strToU8 } from 'fflate'
import * as v from 'valibot'
import type { Files } from './example.ts'

const PREFIX = '#code='
const MOST_BYTES = 200_000

const TOO_LARGE = 'A link can hold at most 200 kB of code'

export function toFragment(edits: Files): string {
  const bytes = strToU8(JSON.stringify(edits))
  if (bytes.length > MOST_BYTES) throw new Error(`${TOO_LARGE}. Use Download instead.`)
  const base64 = btoa(strFromU8(gzipSync(bytes, { mtime: 0 }), true))
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

export const isShared = (fragment: string) => fragment.startsWith(PREFIX)

export async function fromFragment(fragment: string): Promise<Files> {
  let size = 0
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      size += chunk.length
      if (size > MOST_BYTES) stream.error()
      else stream.enqueue(chunk)
    },
  })
  try {
    const base64 = fragment.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/')
    // The browser's decoder checks gzip's checksum, which finds a changed character.
    const bytes = new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))])
    const unpacked = bytes.stream().pipeThrough(new DecompressionStream('gzip')).pipeThrough(limit)
    return v.parse(v.record(v.string(), v.string()), await new Response(unpacked).json())
  } catch (cause) {
    const message =
      size > MOST_BYTES
        ? `${TOO_LARGE}, and this one has more.`
        : 'This link is damaged, perhaps because it was cut short.'
    throw new Error(message, { cause })
  }
}
