// Runs in the playground's frame. It starts an example or runs its tests, once.
import type { runTests } from './adapters/runner.ts'
import { pretendFocus, provideStorage, restore } from './browser.ts'
import type { Order } from './messages.ts'
import { addModules, fetchFile, load, requireFrom } from './modules.ts'
import { problemOf, report } from './report.ts'

// Opened in any other way, this page would run another site's code with this site's origin.
if (window.origin !== 'null') throw new Error('This page works only in a sandboxed frame.')

provideStorage()
window.fetch = fetchFile

/** Browsers slow the timers of a frame that is out of sight, but not its messages. */
function nextTask() {
  const { port1, port2 } = new MessageChannel()
  return new Promise((resolve) => {
    port1.addEventListener('message', resolve)
    port1.start()
    port2.postMessage(null)
  })
}

const isBlank = () => !document.getElementById('root')?.hasChildNodes()
let failed = false

function fail(error: unknown) {
  failed = true
  report({ type: 'problem', problem: problemOf(error), crashed: isBlank() })
}

/** Waits for React to render and run its effects, in which the code may still fail. */
async function settle() {
  const began = performance.now()
  const isWaiting = () => performance.now() - began < (isBlank() && !failed ? 500 : 20)
  while (isWaiting()) await nextTask()
}

async function obey(order: Order) {
  if (order.type === 'libraries') addModules(order.code, order.index)
  else if (order.type === 'warm') for (const name of order.names) requireFrom('', name)
  else if (order.type === 'theme') document.documentElement.dataset.theme = order.scheme
  else if (order.type === 'start') {
    addEventListener('error', ({ error }) => fail(error))
    addEventListener('unhandledrejection', ({ reason }) => fail(reason))
    addModules(order.modules)
    restore(order.memory)
    await load('src/main.tsx', true).done
    await settle()
    if (!failed) report({ type: 'started' })
  } else {
    addModules(order.modules)
    pretendFocus()
    for (const file of order.files) load(file)
    const vitest = requireFrom('', 'vitest') as { runTests: typeof runTests }
    await vitest.runTests((name, errors) =>
      report({ type: 'tested', name, problem: errors.slice(0, 1).map(problemOf)[0] }),
    )
    report({ type: 'finished' })
  }
}

addEventListener('message', ({ source, data }) => {
  if (source === parent) obey(data).catch(fail)
})
