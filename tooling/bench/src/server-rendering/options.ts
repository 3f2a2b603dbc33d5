import { dirname, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { type App, findApp, listApps, UserError } from '@state-lab/catalog'
import { reasonOf } from '@state-lab/domain'
import { runPath } from '../store.ts'
import { PUBLISHED } from './publish.ts'
import { ENOUGH_ROUNDS } from './results/findings.ts'

const ROUNDS = 5

export const HELP = `Measures the Next.js apps beside client-rendered ones on a throttled network, and
tests claims about server rendering.

Usage: npx -y pnpm bench --server [ids…] [options]

With no ids, every Next.js app. That takes about 4 minutes, with the builds.

Options
  --rounds <number>  Visits to each app (default: ${ROUNDS})
  --out <file>       Where to save the results (default: a new file in .data/bench)
  --from <file>      Print a saved run instead of measuring
  --publish          Make a run of every app the published one, in results/ and the docs
  --docs             Only rewrite the docs and the CSV from results/server-rendering.json
  -h, --help         Show this help

See results/server-rendering.md for the method.`

export type Plan = { pairs: { server: App; client: App }[]; rounds: number; complete: boolean }

export type Request =
  | { command: 'help' }
  | { command: 'docs' }
  | { command: 'show'; file: string; publish: boolean }
  | { command: 'run'; plan: Plan; out: string; publish: boolean }

/** For an app that is a design of its own, and so names no twin: the nearest client app. */
const NEAREST: Record<string, string> = { 'next-actions': 'react-actions' }

function pairOf(server: App) {
  if (!server.serverRendered) {
    throw new UserError(`--server measures Next.js apps, and ${server.id} is not one.`)
  }
  const client = server.twin ?? NEAREST[server.id]
  if (!client) throw new UserError(`${server.id} needs a stateLab.twin to be compared with.`)
  return { server, client: findApp(client) }
}

function planOf(ids: string[], rounds = String(ROUNDS)): Plan {
  if (!/^[1-9]\d*$/.test(rounds)) {
    throw new UserError(`--rounds takes a whole number from 1 up, not "${rounds}".`)
  }
  const every = listApps().filter((app) => app.serverRendered)
  const named = new Map(ids.map((id) => findApp(id)).map((app) => [app.id, app]))
  const pairs = (named.size > 0 ? [...named.values()] : every).map(pairOf)
  return { pairs, rounds: Number(rounds), complete: pairs.length === every.length }
}

function readFlags(args: string[]) {
  const text = { type: 'string' } as const
  const flag = { type: 'boolean' } as const
  const switches = { server: flag, publish: flag, docs: flag, help: { ...flag, short: 'h' } }
  try {
    const options = { rounds: text, out: text, from: text, ...switches }
    return parseArgs({ args, options, allowPositionals: true })
  } catch (error) {
    throw new UserError(`${reasonOf(error).split(/\.\s/)[0]}. See bench --server --help.`)
  }
}

export function checkPublishable({ complete, rounds }: Pick<Plan, 'complete' | 'rounds'>) {
  if (complete && rounds >= ENOUGH_ROUNDS) return
  throw new UserError(`--publish needs every Next.js app, and ${ENOUGH_ROUNDS} rounds or more.`)
}

/** `cwd` is the folder that relative paths start from. */
export function parseRequest(args: string[], cwd: string): Request {
  const { values: flags, positionals: ids } = readFlags(args)
  const publish = flags.publish ?? false

  function refuseOthers(command: string, ...allowed: string[]) {
    const others = Object.keys(flags).filter((it) => !['server', command, ...allowed].includes(it))
    const [other] = [...others.map((name) => `--${name}`), ...ids.map((id) => `"${id}"`)]
    if (other) throw new UserError(`--${command} does not go with ${other}.`)
  }

  if (flags.help) return { command: 'help' }
  if (flags.docs) {
    refuseOthers('docs')
    return { command: 'docs' }
  }
  if (flags.from !== undefined) {
    refuseOthers('from', 'publish')
    return { command: 'show', file: resolve(cwd, flags.from), publish }
  }

  const out = flags.out === undefined ? runPath('server.json') : resolve(cwd, flags.out)
  if (dirname(out) === dirname(PUBLISHED)) throw new UserError('Only --publish writes to results/.')
  const plan = planOf(ids, flags.rounds)
  if (publish) checkPublishable(plan)
  return { command: 'run', plan, out, publish }
}
