import { apps } from 'virtual:catalog'
import { Sheet } from '../parts/Sheet.tsx'
import { withCode } from '../parts/with-code.tsx'
import { Link } from '../shell/Link.tsx'

export function DifferencesTable() {
  return (
    <>
      <div className="view-head">
        <h2 id="differences">Where the apps behave differently</h2>
        <p>
          Every app shows a change at once, rolls back and reports a failure, and ends up the same
          as the server. Most also show other clients’ changes at once, and roll back one write
          without disturbing another. These follow their library’s own way instead, and the tests
          assert it.
        </p>
      </div>
      <Sheet label="Differences" className="api-table">
        <thead>
          <tr>
            <th scope="col">App</th>
            <th scope="col">When</th>
            <th scope="col">What it does</th>
          </tr>
        </thead>
        <tbody>
          {apps.flatMap(({ id, label, differences }) =>
            differences.map(({ when, does }) => (
              <tr key={id + does}>
                <th scope="row">
                  <Link to={{ view: 'source', app: id, topic: 'tasks' }} translate="no">
                    {label}
                  </Link>
                </th>
                <td>{when}</td>
                <td>{withCode(does)}</td>
              </tr>
            )),
          )}
        </tbody>
      </Sheet>
    </>
  )
}
