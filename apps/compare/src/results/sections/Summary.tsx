import { formatKb, formatMb, type Results, timingRows } from '@state-lab/bench/results'
import { useMemo } from 'react'
import { number } from '../../parts/text.ts'
import { Chart } from '../Chart.tsx'
import { amountsOf, timeColumn } from '../columns.tsx'
import { Legend } from '../Legend.tsx'

export function Summary({ results }: { results: Results }) {
  const columns = useMemo(() => {
    const amounts = amountsOf(results.apps)
    const toggles = (config: 'all-1k' | 'windowed-1k') =>
      timingRows(results, config, 'toggle', 'main')
    return [
      timeColumn('all', 'Toggle, all rows', toggles('all-1k')),
      timeColumn('windowed', 'Toggle, windowed', toggles('windowed-1k')),
      amounts('renders', 'Renders', (app) => app.renders?.toggle.renders, number),
      amounts('heap', 'Heap', (app) => app.heap?.loaded['windowed-1k'], formatMb),
      amounts('size', 'Library', (app) => app.size?.library, formatKb),
      amounts('lines', 'Lines', (app) => app.stateLines, number),
    ]
  }, [results])

  return (
    <>
      <p>
        Ticking one of 1,000 tasks: main-thread time with every row mounted, where libraries differ,
        and in the windowed list that users get. Then the renders of that tick with every row
        mounted, the windowed app’s heap, the gzipped library and the lines of state code.
      </p>
      <Legend intervals />
      <Chart label="Summary by app" apps={results.apps} columns={columns} />
    </>
  )
}
