import { preliminary } from 'virtual:catalog'
import { candidates } from 'virtual:choices'
import { recipes } from 'virtual:recipes'
import type { AppInfo } from '../data/types.ts'
import { Differences } from '../parts/Differences.tsx'
import { Starters } from '../parts/Starters.tsx'
import { withCode } from '../parts/with-code.tsx'
import { Link } from '../shell/Link.tsx'
import { migrationsFrom, Moving } from './Moving.tsx'
import type { Answers } from './questions.ts'
import { recommend } from './recommend.ts'
import { adviceFor } from './stay.ts'
import { Warnings } from './Warnings.tsx'

export function Recommendation({ answers, now }: { answers: Answers; now: AppInfo | undefined }) {
  const reachable = now ? migrationsFrom(now).map(({ to }) => to) : []
  const moving = now && adviceFor(candidates, now.id, answers, reachable)
  const advice = moving?.advice ?? recommend(candidates, answers)
  if (!advice) return null
  const { id, label, twin, drawback, facts, changed, serverRendered } = advice.winner

  return (
    <section className="card recommendation" aria-label="Recommendation">
      <h2 aria-live="polite" aria-atomic>
        <small>{moving ? (moving.stay ? 'Stay with' : 'Move to') : 'Start with'}</small>{' '}
        <span translate="no">{label}</span>
      </h2>
      {moving ? (
        <Moving now={now} target={twin ?? id} because={moving.because} />
      ) : (
        <Starters id={id} />
      )}
      <Warnings answers={answers} advice={advice} />
      <Differences id={id} />

      <h3>
        <span className="tag warning">Opinion</span>
      </h3>
      <ul>
        {advice.reasons.map((reason) => (
          <li key={reason}>{withCode(reason)}</li>
        ))}
        {advice.unmet.map(({ need, label: answer, instead }) => (
          <li key={need}>
            <b>{`It is not made for “${answer}”.`}</b>{' '}
            {instead ? (
              <>
                <Link to={{ view: 'library', app: instead.id }} translate="no">
                  {instead.label}
                </Link>
                {instead.suits[answers.state]
                  ? ' is, but it ranks lower on your other answers.'
                  : ' is, but not for your kind of state.'}
              </>
            ) : (
              'Nor is any other app that we could offer you.'
            )}
          </li>
        ))}
        <li>
          <b>The catch:</b> {withCode(drawback)}
        </li>
        {twin && (
          <li>
            <Link to={{ view: 'diff', apps: id }}>See what server rendering changes</Link>
          </li>
        )}
      </ul>

      <h3>
        <span className="tag accent">Measured</span>
      </h3>
      <ul>
        {Object.entries(facts).map(([name, { text }]) => (
          <li key={name}>{name === answers.priority ? <b>{text}</b> : text}</li>
        ))}
        <li className="footnote">
          {preliminary && 'These figures are preliminary. '}
          {changed && 'The app has changed since it was measured. '}
          <Link to={{ view: 'results', section: serverRendered ? 'server' : undefined }}>
            All results, and their limits
          </Link>
        </li>
      </ul>

      <h3>Recipes for your kind of state</h3>
      <ul>
        {recipes
          .filter(({ needs }) => needs.includes(answers.state))
          .map(({ name, question, answers: written }) => {
            const app = written.find((answer) => answer.id === (twin ?? id))?.id
            return (
              <li key={name}>
                <Link to={{ view: 'recipes', recipe: name, app }}>{question}</Link>
                {!app && <span className="footnote"> (in other libraries)</span>}
              </li>
            )
          })}
      </ul>

      {!moving && (
        <>
          <h3>Also consider</h3>
          <ul>
            {advice.runnersUp.slice(0, 2).map((app) => (
              <li key={app.id}>
                <b translate="no">{app.label}</b>:{' '}
                <Link to={{ view: 'diff', apps: `${id},${app.id}`, mode: 'read' }}>
                  read it beside <span translate="no">{label}</span>
                </Link>
              </li>
            ))}
          </ul>
        </>
      )}
    </section>
  )
}
