import { useRef } from 'react'
import type { SourceFile } from '../data/types.ts'
import { CopyButton } from '../parts/CopyButton.tsx'
import { counted } from '../parts/text.ts'
import { CodeLine } from './CodeLine.tsx'
import { Folded } from './Folded.tsx'
import { importLines } from './imports.ts'
import { textOf } from './pairs.ts'

const reveal = (line: HTMLElement | null) => line?.scrollIntoView({ block: 'center' })

type Props = { file: SourceFile; open: boolean; marked?: number | undefined }

/** One file as it stands. `marked` is a line number to highlight and scroll to. */
export function Listing({ file, open, marked }: Props) {
  const texts = file.lines.map(textOf)
  const imports = importLines(texts)
  const code = useRef<HTMLDivElement>(null)
  return (
    <details className="card file" open={open}>
      <summary>
        <code>{file.path}</code>
        <span>{counted(file.lines.length, 'line')}</span>
      </summary>
      <CopyButton text={`${texts.join('\n')}\n`} label={file.path} select={() => code.current} />
      <div ref={code} className="code">
        <Folded
          imports={imports}
          open={marked !== undefined && marked <= imports.end}
          lines={file.lines.map((line, index) => (
            <div
              key={index}
              ref={index + 1 === marked ? reveal : undefined}
              className={index + 1 === marked ? 'line marked' : 'line'}
            >
              <span className="number" data-number={index + 1} />
              <CodeLine line={line} />
            </div>
          ))}
        />
      </div>
    </details>
  )
}
