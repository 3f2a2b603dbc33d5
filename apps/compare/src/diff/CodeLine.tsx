import type { CSSProperties, ReactNode } from 'react'
import type { Line } from '../data/types.ts'
import type { Span } from './align.ts'
import { textOf } from './pairs.ts'

type Props = { line: Line; words?: Span[]; Word?: 'ins' | 'del' }

/** A highlighted line. The `words` are cut out of its tokens and marked. */
export function CodeLine({ line, words = [], Word = 'ins' }: Props) {
  function piece(start: number, end: number): ReactNode[] {
    let at = 0
    return line.map(([text, kind], index) => {
      const part = text.slice(Math.max(0, start - at), Math.max(0, end - at))
      at += text.length
      if (!part || !kind) return part
      return (
        <span key={`${start}:${index}`} className={kind}>
          {part}
        </span>
      )
    })
  }

  // A line that wraps hangs from its own indentation.
  const style = { '--indent': Math.max(0, textOf(line).search(/\S/)) } as CSSProperties
  return (
    <code style={style}>
      {words.flatMap(({ start, end }, index) => [
        ...piece(words[index - 1]?.end ?? 0, start),
        <Word key={start}>{piece(start, end)}</Word>,
      ])}
      {piece(words.at(-1)?.end ?? 0, Infinity)}
    </code>
  )
}
