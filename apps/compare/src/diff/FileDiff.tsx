import type { SourceFile } from '../data/types.ts'
import { type Row, unify } from './align.ts'
import { CodeLine } from './CodeLine.tsx'
import type { FilePair } from './pairs.ts'

type Props = { pair: FilePair; split: boolean; alone: boolean }

export function FileDiff({ pair: { name, left, right, rows }, split, alone }: Props) {
  const removed = rows.filter((row) => row.changed && row.left).length
  const added = rows.filter((row) => row.changed && row.right).length
  const identical = removed + added === 0

  return (
    <details className="card file" open={alone || !identical}>
      <summary>
        <code>{name}</code>
        {identical ? (
          <span>Identical</span>
        ) : (
          <span>
            <b className="wasted">−{removed}</b> <b className="useful">+{added}</b>
          </span>
        )}
      </summary>
      <div className={split ? 'code split' : 'code unified'}>
        {(split ? rows : unify(rows)).map((row, index) => (
          <div key={index} className="row">
            {(split || row.left) && <Half row={row} side="left" file={left} both={!split} />}
            {(split || !row.left) && <Half row={row} side="right" file={right} both={!split} />}
          </div>
        ))}
      </div>
    </details>
  )
}

type HalfProps = {
  row: Row
  side: 'left' | 'right'
  file: SourceFile | undefined
  /** Whether to show the line's number in both files. */
  both: boolean
}

function Half({ row, side, file, both }: HalfProps) {
  const own = row[side]
  const line = own && file?.lines[own.index]
  if (!own || !line) return <div className="line absent" />
  const change = side === 'left' ? 'removed' : 'added'
  return (
    <div className={row.changed ? `line ${change}` : 'line'}>
      {(both ? [row.left, row.right] : [own]).map((numbered, column) => (
        <span key={column} className="number" data-number={numbered && numbered.index + 1} />
      ))}
      <CodeLine line={line} words={own.words} Word={side === 'left' ? 'del' : 'ins'} />
    </div>
  )
}
