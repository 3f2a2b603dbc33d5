import { use, useDeferredValue } from 'react'
import { apps } from 'virtual:catalog'
import { appById } from '../data/apps.ts'
import { loadSources } from '../data/sources.ts'
import { AppSelect } from '../parts/AppSelect.tsx'
import { Unknown } from '../parts/Unknown.tsx'
import { Link } from '../shell/Link.tsx'
import { navigate, patched, useParams, wholeNumber } from '../shell/url.ts'
import { Reading } from './Reading.tsx'
import { hasCart, readSelection } from './selection.ts'
import { TopicPicker } from './TopicPicker.tsx'
import { TryCart } from './TryCart.tsx'
import './code.css'
import './diff.css'

/** One app's code, which can be linked to by the line. */
export function Source() {
  const params = useDeferredValue(useParams())
  const asked = params.get('app')
  const app = appById(asked) ?? apps[0]
  if (!app) return null

  const sources = use(loadSources(app.id))
  const first = app.serverRendered ? 'store' : undefined
  const { selection, unknown } = readSelection(params, [sources], first)
  const topic = selection.topic ?? undefined
  const running = topic === 'basics' && hasCart(sources) && !app.serverRendered

  return (
    <>
      <div className="toolbar">
        <h1>Source</h1>
        <AppSelect
          label="App"
          value={app.id}
          onChange={(id) => navigate(patched({ app: id, topic, file: undefined, line: undefined }))}
        />
        <Link className="end" to={{ view: 'diff', apps: app.id, topic, file: selection.file }}>
          {app.twin
            ? 'Diff this against the same app rendered in the browser'
            : 'Diff this against another app'}
        </Link>
      </div>
      <Unknown kind="app" values={asked && !appById(asked) ? [asked] : []} />
      <TopicPicker selection={selection} sources={[sources]} />
      <Unknown kind="topic or file" values={unknown} />
      <div className={running ? 'beside-cart' : undefined}>
        {running && <TryCart key={app.id} app={app} />}
        <Reading
          running={running}
          app={app}
          sources={sources}
          selection={selection}
          marked={selection.file ? wholeNumber(params.get('line'), Infinity) : undefined}
        />
      </div>
    </>
  )
}
