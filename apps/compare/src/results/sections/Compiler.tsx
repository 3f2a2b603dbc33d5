import { compiledShare, CONFIGS, ratioOf, type Results, samplesOf, SCENARIOS, suiteOutcome } from '@state-lab/bench/results'
import { useMemo } from 'react'
import { number } from '../../parts/text.ts'
import { oneOf, useParams } from '../../shell/url.ts'
import { Chart, type Column } from '../Chart.tsx'
import { outcomeCell, ratioCell } from '../columns.tsx'
import { Pick } from '../Pick.tsx'

const { scenarios } = CONFIGS['all-1k-compiled']

const suite: Column = {
  id: 'suite',
  label: 'Shared suite',
  cell: ({ compiler }) =>
    compiler && outcomeCell(compiler.suite.failed.length === 0, suiteOutcome(compiler)),
}

const compiled: Column = {
  id: 'compiled',
  label: 'Components and hooks compiled',
  cell({ compiler }) {
    if (!compiler) return undefined
    const { app, appTotal } = compiler.compiled
    return { value: app / appTotal, text: compiledShare(compiler) }
  },
}

const renders = (action: 'toggle' | 'search', label: string): Column => ({
  id: action,
  label: `${label} renders, off → on`,
  cell(app) {
    const [off, on] = [app.renders?.[action].renders, app.compiler?.renders?.[action].renders]
    if (off === undefined || on === undefined) return undefined
    return { value: on - off, text: `${number(off)} → ${number(on)}` }
  },
})

const columns = [suite, compiled, renders('toggle', 'Toggle'), renders('search', 'Search')]

export function Compiler({ results: { apps } }: { results: Results }) {
  const scenario = oneOf(scenarios, useParams().get('action')) ?? 'toggle'

  const timed = apps.some(({ timings }) => timings['all-1k-compiled'])

  const time = useMemo((): Column => {
    const cells = apps.map((app) => {
      const on = samplesOf(app, 'all-1k-compiled', scenario, 'main')
      const off = samplesOf(app, 'all-1k', scenario, 'main')
      const ratio = ratioOf([[on, off]])
      return ratio && ratioCell(ratio)
    })
    const label = `${SCENARIOS[scenario].label} time, on against off`
    return { id: 'time', label, cell: (app) => cells[apps.indexOf(app)] }
  }, [apps, scenario])

  return (
    <>
      {timed && (<div className="toolbar">
        <Pick
          label="Timed action"
          name="action"
          value={scenario}
          options={scenarios}
          labelOf={(id) => SCENARIOS[id].label}
        />
      </div>)}
      <p>
        Each app built again with React Compiler, its source unchanged, and put through the shared suite. A pass means little where little was compiled: the compiler
        skips a function passed to <code>observer</code>, and one with nothing to memoise.
      </p>
      <Chart label="React Compiler by app" apps={apps} columns={timed ? [...columns, time] : columns} />
      {apps.map(({ id, label, compiler }) => {
        const failed = compiler?.suite.failed ?? []
        return failed.length === 0 ? null : (
          <details key={id} className="footnote failures">
            <summary>What fails in <span translate="no">{label}</span></summary>
            {failed.map((title) => (
              <p key={title}>{title}</p>
            ))}
          </details>
        )
      })}
    </>
  )
}
