import type { RenderProbe } from '@state-lab/measure/probe'
import type { Counts, Tally } from './messages.ts'

const REPORT_MS = 50

function add(counts: Counts, component: string, changed: boolean) {
  const count = (counts[component] ??= { renders: 0, wasted: 0 })
  count.renders++
  if (!changed) count.wasted++
}

export type RenderCounter = ReturnType<typeof countRenders>

/** Counts renders by component, for the last action and in total, and reports them in batches. */
export function countRenders(probe: RenderProbe, report: (tally: Tally) => void) {
  let tally: Tally = { action: undefined, last: {}, total: {} }
  let timer: ReturnType<typeof setTimeout> | undefined

  function reportSoon() {
    timer ??= setTimeout(() => {
      timer = undefined
      report(tally)
    }, REPORT_MS)
  }

  probe.subscribe((renders) => {
    // Whatever renders before the first action is the end of loading.
    if (tally.action === undefined) return
    for (const { component, changed } of renders) {
      add(tally.last, component, changed)
      add(tally.total, component, changed)
    }
    reportSoon()
  })

  return {
    begin(action: string) {
      tally = { ...tally, action, last: {} }
      reportSoon()
    },
    reset() {
      tally = { action: undefined, last: {}, total: {} }
      reportSoon()
    },
  }
}
