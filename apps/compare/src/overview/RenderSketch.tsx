const ROW_WIDTHS = ['62%', '48%', '70%', '40%', '56%']
const TICKED_ROW = 1

/** An illustration of what the Live view shows for real. */
export function RenderSketch() {
  return (
    <figure className="sketch">
      <SketchApp caption="Subscribed to everything" others="wasted" />
      <SketchApp caption="Subscribed to what it shows" others="" />
      <figcaption>
        Tick one task: <span className="key useful">renders that changed the screen</span>{' '}
        <span className="key wasted">renders that did not</span>
      </figcaption>
    </figure>
  )
}

function SketchApp({ caption, others }: { caption: string; others: string }) {
  return (
    <div className="card sketch-app" aria-hidden>
      <strong>{caption}</strong>
      <div className={`sketch-field ${others}`} />
      <div className="sketch-count useful">
        <i />
      </div>
      {ROW_WIDTHS.map((width, index) => (
        <div key={width} className={`sketch-row ${index === TICKED_ROW ? 'useful' : others}`}>
          <i style={{ width }} />
        </div>
      ))}
    </div>
  )
}
