import type { AppInfo, Sources } from '../data/types.ts'
import { withCode } from '../parts/with-code.tsx'
import { Listing } from './Listing.tsx'
import { selectFiles, type Selection } from './selection.ts'

type Props = { app: AppInfo; sources: Sources; selection: Selection }

/** What to notice about an app on the chosen topic. */
export function Note({ app, sources, selection: { topic } }: Props) {
  const note = topic && sources.notes[topic]
  return (
    <div className="note">
      <h2>{app.label}</h2>
      {note && <p>{withCode(note)}</p>}
    </div>
  )
}

/** An app's note and its files, with nothing marked as changed. */
export function Reading({ marked, ...props }: Props & { marked?: number | undefined }) {
  const files = selectFiles(props.sources, props.selection)
  return (
    <section className="reading" aria-label={props.app.label}>
      <Note {...props} />
      <div className="files">
        {files.map((file) => (
          <Listing key={file.path} file={file} marked={marked} />
        ))}
        {files.length === 0 && <p className="card empty">This app has no such file.</p>}
      </div>
    </section>
  )
}
