import { useState } from 'react'
import type { AppInfo } from '../data/types.ts'
import { DownloadButton } from '../parts/DownloadButton.tsx'
import { ThemedFrame } from '../parts/ThemedFrame.tsx'
import { exampleName } from '../playground/example.ts'
import { Link } from '../shell/Link.tsx'

/** One answer, running. */
export function TryRecipe({ recipe, app }: { recipe: string; app: AppInfo }) {
  const [loads, setLoads] = useState(0)
  const page = `apps/${app.id}/recipes/${recipe}/index.html`
  return (
    <aside className="card try-cart" aria-label="Try it">
      <div className="try-controls">
        <Link to={{ view: 'edit', app: app.id, topic: recipe }} className="button primary">
          Edit
        </Link>
        <DownloadButton name={exampleName(app.id, recipe)} />
        <button type="button" onClick={() => setLoads(loads + 1)}>
          Reload
        </button>
        <a href={page} target="_blank">
          Open in another tab
        </a>
      </div>
      <ThemedFrame key={loads} title={`The recipe in ${app.label}`} src={page} />
    </aside>
  )
}
