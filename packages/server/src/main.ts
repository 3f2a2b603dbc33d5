import { parseArgs } from 'node:util'
import { reasonOf } from '@state-lab/domain'
import { StartupError } from './errors.ts'
import { startServer } from './server.ts'
import { wholeNumber } from './settings.ts'

const HELP = `Runs the task API, and serves a built app beside it.

Options
  --port <number>      Port to listen on (default: PORT, then 3000; 0 takes any free one)
  --host <address>     Address to listen on (default: HOST, then 127.0.0.1; 0.0.0.0 for all)
  --allow-host <name>  A host name to answer to besides localhost and IP addresses; repeatable
  --static <folder>    The built app to serve
  -h, --help           Show this help

Environment
  TASKS_DB             The SQLite file, or :memory: (default: .data/tasks.db in the project)
  TASKS_SEED           How many sample tasks a new database gets (default: 12)`

function readFlags() {
  try {
    return parseArgs({
      options: {
        port: { type: 'string', default: process.env.PORT || '3000' },
        host: { type: 'string', default: process.env.HOST ?? '' },
        'allow-host': { type: 'string', multiple: true, default: [] },
        static: { type: 'string' },
        help: { type: 'boolean', short: 'h' },
      },
    }).values
  } catch (error) {
    throw new StartupError(`${reasonOf(error).split(/\.\s/)[0]}. See --help.`)
  }
}

function hostName(text: string) {
  if (/^[\w.-]+$/.test(text)) return text
  throw new StartupError(`--allow-host takes a bare name such as tasks.example.com, not “${text}”.`)
}

async function main() {
  const flags = readFlags()
  if (flags.help) return console.log(HELP)

  const server = await startServer({
    port: wholeNumber('The port', flags.port, 65_535),
    // To Node an empty host means every interface.
    host: flags.host || undefined,
    allowedHosts: flags['allow-host'].map(hostName),
    staticDir: flags.static,
  })
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void server.close())
  console.log(`Listening on ${server.url}`)
}

try {
  await main()
} catch (error) {
  if (!(error instanceof StartupError)) throw error
  console.error(error.message)
  process.exitCode = 1
}
