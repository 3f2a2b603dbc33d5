import {
  CONFIGS,
  formatChange,
  formatKb,
  formatMb,
  HEAP_CONFIGS,
  HEAP_ROUNDS,
  heapGrowth,
  type Results,
  TASKS_PER_ROUND,
} from '@state-lab/bench/results'
import { number } from '../../parts/text.ts'
import { Chart, type Column } from '../Chart.tsx'
import { amountsOf } from '../columns.tsx'
import { Legend } from '../Legend.tsx'

const growth: Column = {
  id: 'growth',
  label: 'Growth',
  cell({ heap }) {
    const ratio = heap && heapGrowth(heap).ratio
    return ratio ? { value: ratio, text: formatChange(ratio) } : undefined
  },
}

export function Heap({ results: { apps } }: { results: Results }) {
  const loaded = HEAP_CONFIGS.map((config) =>
    amountsOf(apps)(config, CONFIGS[config].label, (app) => app.heap?.loaded[config], formatMb),
  )
  return (
    <>
      <p>
        The JavaScript heap after garbage collection. Growth is from the first to the last of{' '}
        {HEAP_ROUNDS} rounds, each adding and deleting {TASKS_PER_ROUND} tasks.
      </p>
      <Legend />
      <Chart label="Heap by app" apps={apps} columns={[...loaded, growth]} />
    </>
  )
}

export function Size({ results: { apps } }: { results: Results }) {
  const amounts = amountsOf(apps)
  return (
    <>
      <p>Gzipped, and after tree shaking: what each library costs as this app really uses it.</p>
      <Legend />
      <Chart
        label="Size by app"
        apps={apps}
        columns={[
          amounts('library', 'Libraries', ({ size }) => size?.library, formatKb),
          amounts('own', 'All but React', ({ size }) => size && size.total - size.react, formatKb),
          amounts('total', 'Whole app', ({ size }) => size?.total, formatKb),
        ]}
      />
    </>
  )
}

export function Lines({ results: { apps } }: { results: Results }) {
  const lines = amountsOf(apps)('lines', 'Lines of state code', (app) => app.stateLines, number)
  return (
    <>
      <p>
        Lines under <code>src/state</code>, without blanks, comments or tests, all through one
        formatter. Fewer lines are less to read, which is not always easier to read.
      </p>
      <Legend />
      <Chart label="Lines by app" apps={apps} columns={[lines]} />
    </>
  )
}
