import type { SourceFile } from '../data/types.ts'
import { counted } from '../parts/text.ts'
import { CodeLine } from './CodeLine.tsx'

const reveal = (line: HTMLElement | null) => line?.scrollIntoView({ block: 'center' })

/** One file as it stands. `marked` is a line number to highlight and scroll to. */
export function Listing({ file, marked }: { file: SourceFile; marked?: number | undefined }) {
  return (
    <details className="card file" open>
      <summary>
        <code>{file.path}</code>
        <span>{counted(file.lines.length, 'line')}</span>
      </summary>
      <div className="code">
        {file.lines.map((line, index) => (
          <div
            key={index}
            ref={index + 1 === marked ? reveal : undefined}
            className={index + 1 === marked ? 'line marked' : 'line'}
          >
            <span className="number" data-number={index + 1} />
            <CodeLine line={line} />
          </div>
        ))}
      </div>
    </details>
  )
}
