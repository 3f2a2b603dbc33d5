import { useState } from 'react'
import type { AppInfo } from '../data/types.ts'
import { Command } from '../parts/Command.tsx'
import { DownloadButton } from '../parts/DownloadButton.tsx'
import { ThemedFrame } from '../parts/ThemedFrame.tsx'
import { exampleName } from '../playground/example.ts'
import { Link } from '../shell/Link.tsx'

/** The app's shopping cart, running. */
export function TryCart({ app }: { app: AppInfo }) {
  const [{ count, fail }, setLoad] = useState({ count: 0, fail: false })
  return (
    <aside className="card try-cart" aria-label="Try it">
      <div className="try-controls">
        <Link to={{ view: 'edit', app: app.id }} className="button primary">
          Edit
        </Link>
        <DownloadButton name={exampleName(app.id, 'basics')} />
        <button type="button" onClick={() => setLoad({ count: count + 1, fail: false })}>
          Reload
        </button>
        <button type="button" onClick={() => setLoad({ count: count + 1, fail: true })}>
          Reload and fail
        </button>
      </div>
      {/* A new frame for each load: a new `src` would add to the site's history. */}
      <ThemedFrame
        key={count}
        title={`The cart in ${app.label}`}
        src={`apps/${app.id}/basics/index.html${fail ? '?fail' : ''}`}
      />
      <Command>{`fork ${app.id} my-app --minimal`}</Command>
    </aside>
  )
}
