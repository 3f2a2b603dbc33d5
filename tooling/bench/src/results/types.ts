import type { DataModel } from '@state-lab/catalog'
import type { CompilerResult, ConcurrencyResult, RendersPerAction } from '@state-lab/measure'
import type { Config, HeapConfig, Metric, Scenario } from './names.ts'

/** One list for each round, which opens a fresh page. It is empty if that page failed. */
export type Samples = number[][]

/** Milliseconds. */
export type Timing = Record<Metric, Samples>

export type Timings = Partial<Record<Config, Partial<Record<Scenario, Timing>>>>

/** Gzipped bytes. */
export type Size = {
  /** The scripts and styles that the page loads. */
  total: number
  /** react, react-dom and scheduler. */
  react: number
  /** What is left, after tree shaking, of the packages that the app's own code brings in. */
  library: number
  /** Each of those packages, gzipped alone. */
  packages: Record<string, number>
  /** Everything that the library's main imports export: the first alone, and all together. */
  core?: { imports: string[]; first: number; all: number }
}

/** Bytes of JavaScript heap after garbage collection. */
export type Heap = {
  loaded: Record<HeapConfig, number>
  /** After each round of adding and deleting tasks. */
  rounds: number[]
}

/** A part is missing when it was not asked for, or when `failures` says why. */
export type AppResult = {
  id: string
  label: string
  libraries: { name: string; version: string }[]
  stateLines: number
  dataModel?: DataModel
  /** A hash of the app's source as it was measured. */
  source: string
  timings: Timings
  size?: Size
  heap?: Heap
  renders?: RendersPerAction
  concurrency?: ConcurrencyResult
  compiler?: CompilerResult
  /** What could not be measured, such as `all-1k-compiled toggle`, and the reason. */
  failures: Record<string, string>
}

export type Environment = {
  cpu: string
  cores: number
  memoryGb: number
  os: string
  node: string
  browser: string
  /** Installed versions of what every app is built with: react, react-dom, vite. */
  versions: Record<string, string>
}

/** Further copies of one app, timed among the others as if they were apps themselves. */
export type Controls = {
  app: string
  /** Unchanged, so any difference from the app is noise. */
  copy: Timings
  /** With a 2 ms busy loop in each toggle. */
  planted: Timings
  /** A key press that the page ignores: what a sample costs by itself. */
  nothing: Partial<Record<Config, Timing>>
}

/** The times of a second run of the same source. */
export type Repeat = Pick<Results, 'startedAt' | 'rounds'> & { timings: Record<string, Timings> }

export type Results = {
  format: 1
  /** `full` is every app and every measurement. Anything less is `quick` or `partial`. */
  kind: 'full' | 'quick' | 'partial'
  /** False while the run is going on, or if it was stopped. */
  finished: boolean
  startedAt: string
  seconds: number
  /** How many times each app was opened afresh in each configuration. */
  rounds: number
  environment: Environment
  apps: AppResult[]
  /** A hash of the packages that every app is built on, as they were measured. */
  sharedSource: string
  controls?: Controls
  repeat?: Repeat
}
