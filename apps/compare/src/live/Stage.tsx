import { type CSSProperties, useEffect, useState } from 'react'
import { clientApps, idsOf, withAppAt } from '../data/apps.ts'
import { AppSelect } from '../parts/AppSelect.tsx'
import { Link } from '../shell/Link.tsx'
import { useScheme } from '../shell/theme.ts'
import { navigate, patched } from '../shell/url.ts'
import { Controls } from './Controls.tsx'
import { RenderTable, Score, sum } from './Counts.tsx'
import type { Settings } from './settings.ts'
import { useControls, useScenario } from './useControls.ts'
import { usePanes } from './usePanes.ts'

export function Stage({ settings, session }: { settings: Settings; session: string }) {
  const { chosen, tasks, scenario } = settings
  const { container, ready, tallies, crashes, drifted, broadcast, resetCounts } = usePanes(session)
  const send = ready ? broadcast : undefined
  useControls(settings, send)
  useScenario(scenario, send)

  // On a phone the panes start below the screen, where a scenario would play unseen.
  useEffect(() => {
    const panes = container.current
    if (!scenario || !ready || !panes) return
    if (panes.getBoundingClientRect().top > innerHeight * 0.6) panes.scrollIntoView()
  }, [scenario, ready, container])

  const all = Object.values(tallies)
  const most = Math.max(1, ...all.map(({ last }) => sum(last).renders))
  // The components that every pane has come first, so that the tables can be read across.
  const isCommon = (name: string) => chosen.every((app) => app.components.includes(name))
  const rendered = Array.from(new Set(all.flatMap(({ total }) => Object.keys(total)))).sort(
    (a, b) => Number(isCommon(b)) - Number(isCommon(a)) || a.localeCompare(b, 'en'),
  )
  const showApps = (apps: string) => navigate(patched({ apps }))

  return (
    <>
      <Controls settings={settings} onResetCounts={resetCounts} />
      {drifted && (
        <output className="callout warning">
          The panes’ lists came to differ, and were made alike again. The totals include that, so
          reset the counts to compare them.
        </output>
      )}
      <div className="card scoreboard" translate="no" aria-hidden>
        {chosen.map((app, index) => (
          <Score key={app.id} tally={tallies[index]} most={most} caption={app.label} />
        ))}
      </div>
      <div
        ref={container}
        className="panes"
        style={{ '--panes': chosen.length } as CSSProperties}
        aria-busy={!ready}
      >
        {chosen.map((app, index) => (
          <section key={index} className="card pane" aria-label={app.label}>
            <header>
              <h2 className="unseen" translate="no">
                {app.label}
              </h2>
              <AppSelect
                label={`App in pane ${index + 1}`}
                value={app.id}
                among={clientApps}
                taken={chosen}
                onChange={(id) => showApps(withAppAt(chosen, index, id))}
              />
              <Link to={{ view: 'source', app: app.id, topic: 'components' }}>Source</Link>
              {chosen.length > 2 && (
                <button
                  type="button"
                  className="icon icon-close"
                  aria-label={`Remove ${app.label}`}
                  onClick={() => showApps(idsOf(chosen.toSpliced(index, 1)))}
                />
              )}
            </header>
            <Score tally={tallies[index]} most={most} />
            {crashes[index] && (
              <p className="callout warning" role="alert">
                This app stopped. {crashes[index]}
              </p>
            )}
            <Frame key={session} id={app.id} title={app.label} tasks={tasks} />
            <RenderTable
              label={app.label}
              tally={tallies[index]}
              components={rendered.filter((name) => app.components.includes(name))}
            />
          </section>
        ))}
      </div>
      <p className="footnote">
        <span className="key useful">Changed the screen.</span>{' '}
        <span className="key wasted">Wasted: the component ran and nothing in it changed.</span>{' '}
        Counts cover the app’s own components, mounts included. The shared UI inside them is the
        same in every app, and is left out. A render is not a measure of time: for that, see{' '}
        <Link to={{ view: 'results' }}>Results</Link>. The Next.js apps need a server, so they have
        no pane: run one with <code>npx -y pnpm dev next-zustand</code>.
      </p>
    </>
  )
}

type FrameProps = { id: string; title: string; tasks: number }

function Frame({ id, title, tasks }: FrameProps) {
  // Later themes go by message: a new `src` would reload the pane and add to the history.
  const [theme] = useState(useScheme())
  const src = `apps/${id}/index.html?backend=memory&tasks=${tasks}&theme=${theme}`
  return <iframe title={title} src={src} />
}
