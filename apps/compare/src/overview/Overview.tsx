import { apps, pages } from 'virtual:catalog'
import { PageLinks } from '../parts/PageLinks.tsx'
import { Link } from '../shell/Link.tsx'
import { Apps } from './Apps.tsx'
import { FirstExample } from './FirstExample.tsx'
import './overview.css'

const PATH = [
  {
    to: { view: 'diff', topic: 'basics', mode: 'all' },
    title: 'Start with the basics: a shopping cart',
    text: 'Read the same small cart in every library, and edit the one that looks like home.',
  },
  {
    to: { view: 'recipes' },
    title: 'Solve a real problem',
    text: 'Sign-out, search, forms and undo each have a trap. Try to fix it, and let the tests judge.',
  },
  {
    to: { view: 'choose' },
    title: 'Take a starter',
    text: 'Answer a few questions, and leave with an issue tracker or a cart as your own project.',
  },
]

const pagesOf = (view: string) => pages.filter(({ query }) => query.view === view)

export function Overview() {
  return (
    <>
      <section className="hero">
        <div>
          <h1>
            One React app.
            <br />
            <em>{apps.length} ways to hold its state.</em>
          </h1>
          <p>
            We wrote the same cart, the same recipes and the same task app in each library, and one
            set of tests runs on them all. So you can read them side by side, edit them in your
            browser, and see what each one costs.
          </p>
          <div className="actions">
            <Link to={{ view: 'diff' }} className="button">
              Compare the code
            </Link>
            <Link to={{ view: 'live', scenario: 'switch-view' }} className="button">
              See the difference
            </Link>
          </div>
        </div>
        <FirstExample />
      </section>

      <ol className="path" aria-label="Where to start">
        {PATH.map(({ to, title, text }) => (
          <li key={title} className="card">
            <Link to={to}>{title}</Link>
            <p>{text}</p>
          </li>
        ))}
      </ol>

      <details className="app-group">
        <summary>
          <h2>Comparisons, recipes and migrations</h2>
        </summary>
        <div className="common-questions">
          <PageLinks title="This or that?" pages={pagesOf('pair')} />
          <PageLinks title="Recipes" pages={pagesOf('recipes')} />
          <PageLinks title="Migrations" pages={pagesOf('migrate')} />
        </div>
      </details>

      <Apps />
    </>
  )
}
