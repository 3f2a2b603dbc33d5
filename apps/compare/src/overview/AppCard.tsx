import type { ReactNode } from 'react'
import type { AppInfo } from '../data/types.ts'
import { Command } from '../parts/Command.tsx'
import { Differences } from '../parts/Differences.tsx'
import { withCode } from '../parts/with-code.tsx'
import { Link } from '../shell/Link.tsx'

const FIGURES = [
  ['speed', 'update score'],
  ['size', 'gzipped'],
  ['heap', 'heap'],
] as const

type Props = { app: AppInfo; compact?: boolean; heading?: ReactNode }

/** One app. A `compact` one is a row of a list, with its commands a click away. */
export function AppCard({ app, compact = false, heading }: Props) {
  const { id, label, description, note, libraries, stateLines, figures, changed } = app
  const Heading = compact ? 'h4' : 'h3'
  const commands = (
    <div className="commands">
      <Command last={false}>{`dev ${id}`}</Command>
      <Command>{`fork ${id} my-app`}</Command>
    </div>
  )

  return (
    <article className={compact ? 'app app-row' : 'app card app-card'} aria-label={label}>
      {heading ?? (
        <Heading translate="no">
          <Link to={{ view: 'library', app: id }}>{label}</Link>
        </Heading>
      )}
      <div className="app-links">
        <Link to={{ view: 'live', apps: id }} aria-label={`Live: ${label}`}>
          Live
        </Link>
        <Link to={{ view: 'diff', apps: id }} aria-label={`Diff: ${label}`}>
          Diff
        </Link>
        <Link to={{ view: 'source', app: id }} aria-label={`Source: ${label}`}>
          Source
        </Link>
      </div>
      <div className="app-about">
        <p>{withCode(description)}</p>
        {note && <p className="caveat">{withCode(note)}</p>}
        <Differences id={id} />
        <ul className="libraries">
          {libraries.length === 0 && <li>React alone</li>}
          {libraries.map(({ name, version }) => (
            <li key={name} translate="no">
              {name} <b>{version}</b>
            </li>
          ))}
        </ul>
      </div>
      <ul className="app-figures">
        {FIGURES.map(
          ([name, caption]) =>
            figures[name] && (
              <li key={name} className={name}>
                <b>{figures[name]}</b> {caption}
              </li>
            ),
        )}
        <li className="lines">
          <b>{stateLines}</b> lines<span className="unseen"> of state code</span>
        </li>
        {changed && <li className="changed">Changed since it was measured</li>}
      </ul>
      {compact ? (
        <details name="commands">
          <summary aria-label={`Commands: ${label}`}>Commands</summary>
          {commands}
        </details>
      ) : (
        commands
      )}
    </article>
  )
}
