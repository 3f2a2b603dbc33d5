// Made-up results, for tests of the analysis.
import { USUAL_CELLS } from '../src/plan.ts'

/** Three pages whose samples lie within `spread` of `ms`. */
export const around = (ms, spread = 0.02) =>
  [-1, 0, 1].map((page) => [-1, 0, 1].map((at) => ms * (1 + (spread * (page + at)) / 2)))

export const timing = (samples) => ({ frame: samples, main: samples, script: samples })

/** Every action of a full run, each taking `ms`. */
export function timedAt(ms) {
  const timings = { 'all-1k': {}, 'windowed-10k': {} }
  for (const { config, scenario } of USUAL_CELLS) timings[config][scenario] = timing(around(ms))
  return { timings }
}

export const app = (id, parts = {}) => ({
  id,
  label: id,
  libraries: [],
  stateLines: 100,
  timings: {},
  failures: {},
  ...parts,
})

export const results = (apps, parts = {}) => ({
  format: 1,
  kind: 'full',
  finished: true,
  startedAt: '2026-01-05T09:00:00.000Z',
  seconds: 600,
  rounds: 3,
  environment: {
    cpu: 'Test CPU',
    cores: 2,
    memoryGb: 8,
    os: 'Linux',
    node: '24',
    browser: 'Chromium 1',
    versions: { react: '19' },
  },
  apps,
  sharedSource: 'shared',
  ...parts,
})
