import type { AppResult, Estimate } from '@state-lab/bench/results'
import type { ReactNode } from 'react'
import { Sheet } from '../parts/Sheet.tsx'
import { Link } from '../shell/Link.tsx'
import { adjust, useParams } from '../shell/url.ts'

/** `value` sorts the column and sizes the bar. */
export type Cell = { value: number; text: ReactNode; interval?: Estimate; best?: boolean }

export type Column = {
  id: string
  label: string
  bars?: boolean
  /** Nothing when this was not measured for the app. */
  cell: (app: AppResult) => Cell | undefined
}

type Props = { label: string; apps: AppResult[]; columns: Column[] }

/** A table of apps that sorts by any column, and draws bars with intervals in some. */
export function Chart({ label, apps, columns }: Props) {
  const params = useParams()
  const ids = ['app', ...columns.map(({ id }) => id)]
  const sort = ids.find((id) => id === params.get('sort')) ?? ids[1]
  const descending = params.get('order') === 'desc'

  const rows = apps.map((app) => ({ app, cells: columns.map(({ cell }) => cell(app)) }))
  if (!rows.some(({ cells }) => cells.some(Boolean))) {
    return <p className="card empty">The results file has no such measurement.</p>
  }

  const at = columns.findIndex(({ id }) => id === sort)
  const direction = descending ? -1 : 1
  rows.sort((a, b) => {
    if (sort === 'app') return direction * a.app.label.localeCompare(b.app.label)
    const [x, y] = [a.cells[at], b.cells[at]]
    // What was not measured goes last in either order.
    return x && y ? direction * (x.value - y.value) : Number(!x) - Number(!y)
  })

  const reach = (cell: Cell | undefined) => cell?.interval?.high ?? cell?.value ?? 0
  const scales = columns.map((_, index) => Math.max(...rows.map(({ cells }) => reach(cells[index]))))
  const barColumns = columns.filter(({ bars }) => bars).length

  return (
    <Sheet label={label} className={barColumns === 1 ? 'chart single' : 'chart'}>
      <thead>
        <tr>
          {[{ id: 'app', label: 'App' }, ...columns].map(({ id, label: heading }) => (
            <th
              key={id}
              scope="col"
              aria-sort={id !== sort ? undefined : descending ? 'descending' : 'ascending'}
            >
              <button
                type="button"
                onClick={() =>
                  adjust({ sort: id, order: id === sort && !descending ? 'desc' : undefined })
                }
              >
                {heading}
              </button>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ app, cells }) => (
          <tr key={app.id}>
            <th scope="row" translate="no">
              <Link to={{ view: 'library', app: app.id }}>{app.label}</Link>
            </th>
            {columns.map(({ id, bars }, index) => (
              <Figure key={id} cell={cells[index]} scale={bars ? scales[index] : undefined} />
            ))}
          </tr>
        ))}
      </tbody>
    </Sheet>
  )
}

function Figure({ cell, scale }: { cell: Cell | undefined; scale: number | undefined }) {
  if (!cell) return <td className="missing">not measured</td>
  if (scale === undefined) return <td>{cell.text}</td>

  const share = (value: number) => `${(100 * Math.max(0, value)) / (scale || 1)}%`
  const { value, text, interval, best } = cell
  return (
    <td className={best ? 'plotted best' : 'plotted'}>
      <span>
        {text}
        {best && <span className="unseen">, lowest or tied with it</span>}
      </span>
      <span className="bar">
        <i style={{ width: share(value) }} />
        {interval && (
          <b style={{ left: share(interval.low), width: share(interval.high - interval.low) }} />
        )}
      </span>
    </td>
  )
}
