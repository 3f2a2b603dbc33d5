import { use, useDeferredValue } from 'react'
import { apps } from 'virtual:catalog'
import { chooseApps, idsOf, withAppAt } from '../data/apps.ts'
import { loadSources } from '../data/sources.ts'
import { AppSelect } from '../parts/AppSelect.tsx'
import { Unknown } from '../parts/Unknown.tsx'
import { Link } from '../shell/Link.tsx'
import { navigate, oneOf, patched, useParams } from '../shell/url.ts'
import { Changes } from './Changes.tsx'
import { Reading } from './Reading.tsx'
import { readSelection } from './selection.ts'
import { TopicPicker } from './TopicPicker.tsx'
import './code.css'
import './diff.css'

const MODES = ['split', 'unified', 'read', 'all'] as const
const MODE_NAMES = { split: 'Split', unified: 'Unified', read: 'Reading', all: 'All apps' }

function readState(params: URLSearchParams) {
  const roomy = matchMedia('(width >= 50rem)').matches
  return {
    ...chooseApps(params.get('apps'), ['zustand', 'jotai'], 2),
    mode: oneOf(MODES, params.get('mode')) ?? (roomy ? 'split' : 'unified'),
  }
}

export function Diff() {
  const params = useParams()
  const { chosen, unknown, mode } = readState(params)
  // The code on screen stays until the next has loaded.
  const shownParams = useDeferredValue(params)

  return (
    <>
      <div className="toolbar">
        <h1>Diff</h1>
        {mode !== 'all' && (
          <div className="app-pair">
            {chosen.map((app, index) => (
              <AppSelect
                key={index}
                label={index === 0 ? 'First app' : 'Second app'}
                value={app.id}
                onChange={(id) => navigate(patched({ apps: withAppAt(chosen, index, id) }))}
              />
            ))}
            <button
              type="button"
              className="icon icon-swap"
              aria-label="Swap the apps"
              onClick={() => navigate(patched({ apps: idsOf(chosen.toReversed()) }))}
            />
          </div>
        )}
        <nav className="segments end" aria-label="Mode">
          {MODES.map((option) => (
            <Link key={option} to={patched({ mode: option })} current={option === mode}>
              {MODE_NAMES[option]}
            </Link>
          ))}
        </nav>
      </div>
      <Unknown kind="app" values={unknown} />
      <Comparison params={shownParams} />
    </>
  )
}

function Comparison({ params }: { params: URLSearchParams }) {
  const { chosen, mode } = readState(params)
  // Every download starts before the first one suspends.
  const requests = (mode === 'all' ? apps : chosen).map(
    (app) => [app, loadSources(app.id)] as const,
  )
  const sides = []
  for (const [app, request] of requests) sides.push({ app, sources: use(request) })

  const sources = sides.map((side) => side.sources)
  const { selection, unknown } = readSelection(params, sources)

  return (
    <>
      <TopicPicker selection={selection} sources={sources} />
      <Unknown kind="topic or file" values={unknown} />
      {mode === 'split' || mode === 'unified' ? (
        <Changes sides={sides} selection={selection} split={mode === 'split'} />
      ) : (
        <div className="columns">
          {sides.map((side) => (
            <Reading key={side.app.id} {...side} selection={selection} />
          ))}
        </div>
      )}
    </>
  )
}
