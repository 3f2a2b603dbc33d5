/** The app that ratios are taken against. */
export const BASELINE = 'use-reducer'

export const DATA_MODELS = {
  collection: 'one collection',
  'per-task': 'state per task',
  cache: 'server cache',
}

export const keysOf = <Key extends string>(record: Partial<Record<Key, unknown>>) =>
  Object.keys(record) as Key[]

/** In the order in which a page goes through them. */
export const SCENARIOS = {
  load: { label: 'Load', action: 'Open the page in a new browser profile' },
  toggle: { label: 'Toggle', action: 'Tick or untick one task' },
  rename: { label: 'Rename', action: 'Press Enter on an edited title' },
  remote: { label: 'Remote change', action: 'Another client renames one task on screen' },
  add: { label: 'Add', action: 'Press Enter on a new title' },
  search: { label: 'Search', action: 'Type the first letter of a search' },
  switchView: { label: 'Switch view', action: 'Go from the list to the summary' },
  clearCompleted: { label: 'Clear completed', action: 'Delete a third of the tasks at once' },
  markAll: { label: 'Mark all', action: 'Tick or untick every task at once' },
  stream: { label: 'Stream', action: 'Half a second of remote changes, at 100 a second' },
}
export type Scenario = keyof typeof SCENARIOS

export const METRICS = {
  frame: { label: 'To the frame', meaning: 'From the input to the end of the frame that shows it' },
  main: {
    label: 'Main thread',
    meaning: 'All the work of the action, with its confirmation and anything deferred',
  },
  script: { label: 'Script', meaning: 'The part of the main-thread time spent in JavaScript' },
}
export type Metric = keyof typeof METRICS

export type Conditions = {
  label: string
  tasks: number
  windowed: boolean
  slowdown: number
  compiler: boolean
  scenarios: readonly Scenario[]
}

const plain = { slowdown: 1, compiler: false, scenarios: keysOf(SCENARIOS) }
const all = { ...plain, label: '1,000 tasks, all rows', tasks: 1000, windowed: false }
const small = { ...plain, label: '1,000 tasks, windowed', tasks: 1000, windowed: true }
const large = { ...plain, label: '10,000 tasks, windowed', tasks: 10_000, windowed: true }

const slowed = (conditions: Conditions): Conditions => ({
  ...conditions,
  label: `${conditions.label}, 4× slower CPU`,
  slowdown: 4,
  scenarios: ['toggle', 'rename', 'remote', 'add'],
})

const compiled = (conditions: Conditions): Conditions => ({
  ...conditions,
  label: `${conditions.label}, React Compiler`,
  compiler: true,
  scenarios: ['load', 'toggle', 'rename'],
})

export const CONFIGS = {
  'all-1k': all,
  'windowed-1k': small,
  'windowed-10k': large,
  'all-1k-4x': slowed(all),
  'windowed-1k-4x': slowed(small),
  'windowed-10k-4x': slowed(large),
  'all-1k-compiled': compiled(all),
} satisfies Record<string, Conditions>
export type Config = keyof typeof CONFIGS

/** One action in one configuration. */
export type Cell = { config: Config; scenario: Scenario }

export const cellsIn = (configs: readonly Config[], scenarios: readonly Scenario[]): Cell[] =>
  configs.flatMap((config) =>
    CONFIGS[config].scenarios
      .filter((scenario) => scenarios.includes(scenario))
      .map((scenario) => ({ config, scenario })),
  )

/** What the update score averages: changes to one task, to the list, and to every task. */
export const SCORED = [
  ...cellsIn(['all-1k'], ['toggle', 'remote', 'add']),
  ...cellsIn(['windowed-10k'], ['toggle', 'remote', 'search', 'markAll']),
]

export const HEAP_CONFIGS = ['all-1k', 'windowed-1k', 'windowed-10k'] as const
export type HeapConfig = (typeof HEAP_CONFIGS)[number]

export const HEAP_ROUNDS = 10
export const TASKS_PER_ROUND = 500

/** The busy loop that one control adds to each toggle. */
export const PLANTED_MS = 2
