import { use } from 'react'
import { pages } from 'virtual:catalog'
import { pairs } from 'virtual:pairs'
import { recipes } from 'virtual:recipes'
import { appById, idsIn } from '../data/apps.ts'
import { loadSources } from '../data/sources.ts'
import type { AppInfo, Sources } from '../data/types.ts'
import { Listing } from '../diff/Listing.tsx'
import { Gaps } from '../parts/Gaps.tsx'
import { withCode } from '../parts/with-code.tsx'
import { Link } from '../shell/Link.tsx'
import { useParams } from '../shell/url.ts'
import '../diff/code.css'
import '../diff/diff.css'

type Side = { app: AppInfo; sources: Sources }

export function Pair() {
  const asked = idsIn(useParams().get('apps'))
  const pair = pairs.find(({ ids }) => ids.every((id) => asked.includes(id)))
  const [a, b] = pair?.ids.map(appById) ?? []
  if (!pair || !a || !b) {
    return (
      <p className="card empty">
        Only the apps of the shortlist have such a page.
        <Link to={{ view: 'diff', apps: asked.join() }}>Diff these two instead</Link>
      </p>
    )
  }

  const requests = [loadSources(a.id), loadSources(b.id)] as const
  const sides = [
    { app: a, sources: use(requests[0]) },
    { app: b, sources: use(requests[1]) },
  ]
  const apps = pair.ids.join()

  return (
    <>
      <div className="page-head">
        <h1>{pages.find(({ query }) => query.apps === apps)?.title}</h1>
        <p>{withCode(pair.differ)}</p>
      </div>
      <div className="columns page-top">
        <div className="files">
          <Take app={a} when={pair.first} />
          <Take app={b} when={pair.second} />
          <p>
            <Link to={{ view: 'diff', apps, topic: 'tasks' }}>Diff the task apps</Link>, or{' '}
            <Link to={{ view: 'live', apps }}>watch them render</Link>.
          </p>
        </div>
        <Gaps apps={[a, b]} gaps={pair.gaps} />
      </div>

      <h2>The same shopping cart</h2>
      <Both sides={sides} topic="basics" open />
      {recipes.map(({ name, question }) => (
        <section key={name} className="files">
          <h2>
            <Link to={{ view: 'recipes', recipe: name, app: a.id, beside: b.id }}>{question}</Link>
          </h2>
          <Both sides={sides} topic={name} open={false} />
        </section>
      ))}
    </>
  )
}

function Take({ app, when }: { app: AppInfo; when: string }) {
  return (
    <p className="card take">
      <b>
        Take{' '}
        <Link to={{ view: 'library', app: app.id }} translate="no">
          {app.label.split(',')[0]}
        </Link>
      </b>{' '}
      when {withCode(when)}
    </p>
  )
}

/** Each side's state code for one topic. */
function Both({ sides, topic, open }: { sides: Side[]; topic: string; open: boolean }) {
  return (
    <div className="columns page-top">
      {sides.map(({ app, sources }) => {
        // The store comes first. Any other state is in a file with no markup.
        const files = sources.files
          .filter((file) => file.topic === topic)
          .filter(({ path }, index) => index === 0 || path.endsWith('.ts'))
        return files.length > 0 ? (
          <div key={app.id} className="files">
            {files.map((file) => (
              <Listing
                key={file.path}
                file={{ ...file, path: `${app.id}/${file.path}` }}
                open={open}
              />
            ))}
          </div>
        ) : (
          <p key={app.id} className="footnote">{`We have not written this for ${app.label}.`}</p>
        )
      })}
    </div>
  )
}
