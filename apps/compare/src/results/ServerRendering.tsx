import { describeChanges } from '@state-lab/bench/results'
import {
  COSTS_CAPTION,
  costsTable,
  describeRun,
  findings,
  serverClaims,
  serverCsv,
  serverMethod,
  SOURCES_NOTE,
  type Table,
  TIMES_CAPTION,
  timesTable,
} from '@state-lab/bench/server-results'
import { changes, results } from 'virtual:server-results'
import { appById } from '../data/apps.ts'
import { Link } from '../shell/Link.tsx'
import { Command } from '../parts/Command.tsx'
import { Sheet } from '../parts/Sheet.tsx'
import { withCode } from '../parts/with-code.tsx'
import './server-rendering.css'

const TONES = { holds: 'good', 'does not hold': 'bad', 'not measured': '' }

/** The Next.js apps have a run of their own, so this brings its own method and warnings. */
export function ServerRendering() {
  const warning = describeChanges(changes)
  return (
    <>
      {warning && <p className="callout warning">{warning}</p>}
      <div className="results">
        <div className="figures">
          <p>Each Next.js app beside a client-rendered one, on a slow mobile network.</p>
          <ul className="server-findings">
            {findings(results).map(({ title, text }) => (
              <li key={title}>
                <strong>{title}.</strong> {withCode(text)}
              </li>
            ))}
          </ul>
          <h2>Time</h2>
          <p>{TIMES_CAPTION}</p>
          <Pairs label="Load times by app" table={timesTable(results)} />
          <h2>Cost</h2>
          <p>{withCode(COSTS_CAPTION)}</p>
          <Pairs label="Bytes and lines by app" table={costsTable(results)} />
          <h2>Claims</h2>
          <p>{SOURCES_NOTE}</p>
          <Claims />
        </div>
        <Method />
      </div>
    </>
  )
}

const Header = ({ labels }: { labels: string[] }) => (
  <thead>
    <tr>
      {labels.map((label) => (
        <th key={label} scope="col">
          {label}
        </th>
      ))}
    </tr>
  </thead>
)

function AppName({ id }: { id: string }) {
  return appById(id) ? <Link to={{ view: 'library', app: id }}>{id}</Link> : id
}

function Pairs({ label, table: { header, rows } }: { label: string; table: Table }) {
  return (
    <Sheet label={label} className="chart pairs">
      <Header labels={header} />
      <tbody>
        {rows.map(([app = '', ...cells]) => (
          <tr key={app}>
            <th scope="row" translate="no">
              <AppName id={app.replaceAll('`', '')} />
            </th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </Sheet>
  )
}

function Claims() {
  return (
    <Sheet label="Server rendering claims" className="server-claims">
      <Header labels={['Claim', 'Verdict', 'What happened', 'Source']} />
      <tbody>
        {serverClaims(results).map(({ claim, verdict, seen, source }) => (
          <tr key={claim}>
            <th scope="row">{withCode(claim)}</th>
            <td>
              <span className={`tag ${TONES[verdict]}`}>{verdict}</span>
            </td>
            <td>{withCode(seen)}</td>
            <td>{source}</td>
          </tr>
        ))}
      </tbody>
    </Sheet>
  )
}

function Method() {
  const csv = `data:text/csv;charset=utf-8,${encodeURIComponent(serverCsv(results))}`
  return (
    <section className="method" aria-label="Method and limits">
      <h2>Method</h2>
      {serverMethod(results).map(({ title, text }) => (
        <details key={title} open>
          <summary>{title}</summary>
          <p>{withCode(text)}</p>
        </details>
      ))}
      <h2>This run</h2>
      <p>{describeRun(results)}</p>
      <a href={csv} download="server-rendering.csv">
        Download CSV
      </a>
      <Command>bench --server</Command>
    </section>
  )
}
