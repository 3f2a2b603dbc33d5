import { use } from 'react'
import { pages } from 'virtual:catalog'
import { candidates } from 'virtual:choices'
import { recipes } from 'virtual:recipes'
import { appById, idsIn } from '../data/apps.ts'
import { loadSources } from '../data/sources.ts'
import type { AppInfo } from '../data/types.ts'
import { Listing } from '../diff/Listing.tsx'
import { TryCart } from '../diff/TryCart.tsx'
import { AppCard } from '../overview/AppCard.tsx'
import { DownloadButton } from '../parts/DownloadButton.tsx'
import { PageLinks } from '../parts/PageLinks.tsx'
import { Starters } from '../parts/Starters.tsx'
import { Unknown } from '../parts/Unknown.tsx'
import { withCode } from '../parts/with-code.tsx'
import { exampleName } from '../playground/example.ts'
import { Link } from '../shell/Link.tsx'
import { useParams } from '../shell/url.ts'
import '../diff/code.css'
import '../diff/diff.css'

export function Library() {
  const asked = useParams().get('app') ?? ''
  const app = appById(asked)
  if (!app) {
    return (
      <>
        <Unknown kind="app" values={[asked]} />
        <PageLinks
          title="The libraries"
          pages={pages.filter(({ query }) => query.view === 'library')}
        />
      </>
    )
  }

  const { files, notes, pitfalls } = use(loadSources(app.id))
  const cart = files.filter(({ topic }) => topic === 'basics')
  const opinion = candidates.find(({ id }) => id === app.id)
  const related = pages.filter(({ query: { apps = '', from, to } }) =>
    [...idsIn(apps), from, to].includes(app.id),
  )

  return (
    <>
      <h1 translate="no">{app.label}</h1>
      <div className="columns page-top">
        <AppCard app={app} heading={<h2>The task app</h2>} />
        {opinion && (
          <section className="prose">
            <h2>Our opinion</h2>
            <ul>
              {Object.values(opinion.suits).map((reason = '') => (
                <li key={reason}>{withCode(reason)}</li>
              ))}
              <li>
                <b>The catch:</b> {withCode(opinion.drawback)}
              </li>
            </ul>
          </section>
        )}
      </div>

      <h2>A shopping cart</h2>
      {notes.basics && <p>{withCode(notes.basics)}</p>}
      <div className={app.serverRendered ? 'files' : 'beside-cart'}>
        {app.serverRendered ? (
          <div className="try-controls">
            <DownloadButton name={exampleName(app.id, 'basics')} />
          </div>
        ) : (
          <TryCart key={app.id} app={app} />
        )}
        <div className="files">
          {cart.map((file, index) => (
            <Listing key={file.path} file={file} open={index === 0} />
          ))}
        </div>
      </div>

      <Recipes app={app} />
      <section className="prose">
        <h2>Start a project with it</h2>
        <Starters id={app.id} />
      </section>
      <section className="prose">
        <h2>Pitfalls</h2>
        <ul>
          {pitfalls.map((pitfall) => (
            <li key={pitfall}>{withCode(pitfall)}</li>
          ))}
        </ul>
      </section>
      <PageLinks title="Compare it, or move" pages={related} />
    </>
  )
}

function Recipes({ app }: { app: AppInfo }) {
  const written = recipes.filter(({ answers }) => answers.some(({ id }) => id === app.id))
  return (
    <section className="prose">
      <h2>Recipes</h2>
      {written.length === 0 ? (
        <p>
          We have not written any for it yet.{' '}
          <Link to={{ view: 'recipes' }}>See them in other libraries</Link>
        </p>
      ) : (
        <ul>
          {written.map(({ name, question }) => (
            <li key={name}>
              <Link to={{ view: 'recipes', recipe: name, app: app.id }}>{question}</Link>
            </li>
          ))}
        </ul>
      )}
    </section>
  )
}
