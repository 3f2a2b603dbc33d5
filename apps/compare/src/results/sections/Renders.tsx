import { keysOf, type Results } from '@state-lab/bench/results'
import { capitalized, number } from '../../parts/text.ts'
import { oneOf, useParams } from '../../shell/url.ts'
import { Chart } from '../Chart.tsx'
import { amountsOf } from '../columns.tsx'
import { Legend } from '../Legend.tsx'
import { Pick } from '../Pick.tsx'

const spaced = (camelCase: string) =>
  capitalized(camelCase.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`))

export function Renders({ results: { apps } }: { results: Results }) {
  const counted = apps.find((app) => app.renders)?.renders
  const actions = counted ? keysOf(counted) : (['toggle'] as const)
  const action = oneOf(actions, useParams().get('action')) ?? 'toggle'
  const amounts = amountsOf(apps)

  return (
    <>
      <div className="toolbar">
        <Pick label="Action" name="action" value={action} options={actions} labelOf={spaced} />
      </div>
      <p>
        Mounts and updates of the app’s own components with 1,000 rows mounted, until any write has
        been answered. A wasted render changed nothing on screen. These counts are exact.
      </p>
      <Legend />
      <Chart
        label="Renders by app"
        apps={apps}
        columns={[
          amounts('renders', 'Renders', (app) => app.renders?.[action].renders, number),
          amounts('wasted', 'Wasted', (app) => app.renders?.[action].wasted, number),
          amounts('rows', 'Rows that rendered', (app) => app.renders?.[action].rows, number),
        ]}
      />
    </>
  )
}
