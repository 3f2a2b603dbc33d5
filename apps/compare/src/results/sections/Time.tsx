import {
  BASELINE,
  CONFIGS,
  keysOf,
  METRICS,
  type Results,
  SCENARIOS,
  timingRows,
} from '@state-lab/bench/results'
import { useMemo } from 'react'
import { oneOf, useParams } from '../../shell/url.ts'
import { Chart, type Column } from '../Chart.tsx'
import { ratioCell, timeColumn } from '../columns.tsx'
import { Legend } from '../Legend.tsx'
import { Pick } from '../Pick.tsx'

export function Time({ results }: { results: Results }) {
  const params = useParams()
  const config = oneOf(keysOf(CONFIGS), params.get('config')) ?? 'all-1k'
  const { scenarios } = CONFIGS[config]
  const scenario = oneOf(scenarios, params.get('action')) ?? 'toggle'
  const metric = oneOf(keysOf(METRICS), params.get('metric')) ?? 'frame'

  const rows = useMemo(
    () => timingRows(results, config, scenario, metric),
    [results, config, scenario, metric],
  )
  const against: Column = {
    id: 'ratio',
    label: `Against ${BASELINE}`,
    cell(app) {
      const row = rows.find((candidate) => candidate.app === app)
      if (row && app.id === BASELINE) return { value: 1, text: <small>the baseline</small> }
      return row?.ratio && ratioCell(row.ratio)
    },
  }

  return (
    <>
      <div className="toolbar">
        <Pick
          label="Action"
          name="action"
          value={scenario}
          options={scenarios}
          labelOf={(id) => SCENARIOS[id].label}
        />
        <Pick
          label="List"
          name="config"
          value={config}
          options={keysOf(CONFIGS)}
          labelOf={(id) => CONFIGS[id].label}
        />
        <Pick
          label="Clock"
          name="metric"
          value={metric}
          options={keysOf(METRICS)}
          labelOf={(id) => METRICS[id].label}
        />
      </div>
      <p>
        {SCENARIOS[scenario].action}. {METRICS[metric].meaning}.
        {rows.length > 0 && ` Samples for each app: ${Math.min(...rows.map((row) => row.count))} or more.`}
      </p>
      <Legend intervals />
      <Chart
        label="Time by app"
        apps={results.apps}
        columns={[timeColumn('time', METRICS[metric].label, rows), against]}
      />
    </>
  )
}
