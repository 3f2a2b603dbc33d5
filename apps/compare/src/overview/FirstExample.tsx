import { lines } from 'virtual:first-example'
import { CodeLine } from '../diff/CodeLine.tsx'
import { Link } from '../shell/Link.tsx'
import '../diff/code.css'

export function FirstExample() {
  return (
    <figure className="card first-example">
      <figcaption>
        Part of a shopping cart in Jotai
        <Link to={{ view: 'edit', app: 'jotai' }} className="button primary">
          Edit
        </Link>
      </figcaption>
      <div className="code">
        {lines.map((line, index) => (
          <div key={index} className="line">
            <CodeLine line={line} />
          </div>
        ))}
      </div>
    </figure>
  )
}
