import type { Browser, CDPSession } from '@playwright/test'
import { openTab, type Tab } from '../browser.ts'
import { type Job, LOADED, STREAM_CHANGES, STREAM_GAP_MS } from '../protocol.ts'
import type { Conditions } from '../results/names.ts'
import { isUseful, type Sample, samplesIn, TRACE_CATEGORIES, type TraceEvent } from './trace.ts'

export type Step = Job & { slowdown?: number }

export type Visit = {
  samples: Sample[]
  /** The step that failed. It ends the visit, since the page can no longer be trusted. */
  failure?: { step: Step; error: unknown }
}

export const addressOf = (origin: string, { tasks, windowed }: Conditions) =>
  `${origin}/?backend=memory&tasks=${tasks}${windowed ? '' : '&rows=all'}`

async function startTrace(cdp: CDPSession) {
  const events: TraceEvent[] = []
  cdp.on('Tracing.dataCollected', ({ value }) => {
    events.push(...(value as unknown as TraceEvent[]).filter(isUseful))
  })
  await cdp.send('Tracing.start', {
    traceConfig: { includedCategories: TRACE_CATEGORIES, excludedCategories: ['*'] },
  })
  return async function stop() {
    const lost = new Promise((resolve) =>
      cdp.once('Tracing.tracingComplete', (end) => resolve(end.dataLossOccurred)),
    )
    await cdp.send('Tracing.end')
    if (await lost) throw new Error('The trace overflowed.')
    return events
  }
}

export async function load({ page, guard }: Tab, address: string) {
  // Playwright sets its tools up in a page on first use, which must not fall inside the load.
  const loaded = page.waitForEvent('console', {
    predicate: (message) => message.text() === LOADED,
    timeout: 0,
  })
  await guard(Promise.all([loaded, page.goto(address, { waitUntil: 'commit' })]))
}

export async function perform({ page, cdp, guard }: Tab, { slowdown = 1, ...job }: Step) {
  await cdp.send('Emulation.setCPUThrottlingRate', { rate: slowdown })
  await guard(page.evaluate((asked) => window.bench.run(asked), job))
}

const inputDelayMs = (label: string) =>
  label.endsWith('stream') ? (STREAM_CHANGES - 1) * STREAM_GAP_MS : 0

/** Opens a page afresh and takes it through the steps, under one trace. */
export async function visit(browser: Browser, address: string, steps: Step[]): Promise<Visit> {
  await using tab = await openTab(browser)
  const stopTrace = await startTrace(tab.cdp)
  await load(tab, address)

  let failure: Visit['failure']
  for (const step of steps) {
    await perform(tab, step).catch((error: unknown) => (failure = { step, error }))
    if (failure) break
  }
  return { samples: samplesIn(await stopTrace(), inputDelayMs), ...(failure && { failure }) }
}
