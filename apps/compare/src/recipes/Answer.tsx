import { use } from 'react'
import { loadSources } from '../data/sources.ts'
import type { AppInfo } from '../data/types.ts'
import { CodeLine } from '../diff/CodeLine.tsx'
import { Listing } from '../diff/Listing.tsx'
import { textOf } from '../diff/pairs.ts'
import { withCode } from '../parts/with-code.tsx'
import { keyLinesIn } from './key-lines.ts'

/** One library's answer: the lines that matter, each beside what it does, and then its whole files. */
export function Answer({ app, recipe }: { app: AppInfo; recipe: string }) {
  const files = use(loadSources(app.id)).files.filter(({ topic }) => topic === recipe)
  const shortPath = (path: string) => path.replace(`recipes/${recipe}/`, '')

  return (
    <div className="files answer">
      <h2>{`The lines that matter in ${app.label}`}</h2>
      <ol className="card key-lines">
        {files.flatMap(({ path, lines }) =>
          keyLinesIn(lines.map(textOf)).map(({ note, start, end }) => (
            <li key={`${path} ${start}`}>
              <p>
                {withCode(note)} <small translate="no">{shortPath(path)}</small>
              </p>
              <div className="code">
                {lines.slice(start, end).map((line, index) => (
                  <div key={index} className="line marked">
                    <span className="number" data-number={start + index + 1} />
                    <CodeLine line={line} />
                  </div>
                ))}
              </div>
            </li>
          )),
        )}
      </ol>
      <h3>The whole answer</h3>
      {files.map((file) => (
        <Listing key={`${app.id}/${file.path}`} file={file} open={false} />
      ))}
    </div>
  )
}
