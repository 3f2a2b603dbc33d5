import { preliminary } from 'virtual:catalog'
import { byParadigm, otherApps, popularApps } from '../data/apps.ts'
import { Link } from '../shell/Link.tsx'
import { AppCard } from './AppCard.tsx'
import './apps.css'

export function Apps() {
  return (
    <>
      <section className="app-group">
        <h2>The usual shortlist</h2>
        <p className="footnote">
          {preliminary && <b>These figures are preliminary. </b>}
          Lower is better for every figure. The update score is how much script time an app’s
          updates take, as a multiple of plain React’s (<code>useReducer</code> and props). The heap
          is with 10,000 tasks, and the lines are those of its state code.{' '}
          <Link to={{ view: 'results' }}>How they were measured</Link>
        </p>
        <div className="app-cards">
          {popularApps.map((app) => (
            <AppCard key={app.id} app={app} />
          ))}
        </div>
      </section>

      <details className="app-group">
        <summary>
          <h2>{otherApps.length} more, by approach</h2>
        </summary>
        {byParadigm(otherApps).map(([paradigm, group]) => (
          <section key={paradigm} className="paradigm">
            <h3>{paradigm}</h3>
            {group.some((app) => app.serverRendered) && (
              <p className="footnote">
                On the Next.js App Router, and{' '}
                <Link to={{ view: 'results', section: 'server' }}>
                  measured apart from the rest
                </Link>
                . Diff shows what changes when a library moves to the server.
              </p>
            )}
            <div className="card">
              {group.map((app) => (
                <AppCard key={app.id} app={app} compact />
              ))}
            </div>
          </section>
        ))}
      </details>
      <p className="footnote">
        Lines of state code are those under <code>src/state</code>, without blanks, comments or
        tests.
      </p>
    </>
  )
}
