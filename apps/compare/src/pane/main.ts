// Runs in every pane before the app does. The apps themselves know nothing of the site.

import { drawOutlines, type RenderProbe } from '@state-lab/measure/probe'
import { type Backend, controlBackend } from './backend.ts'
import { capture } from './capture.ts'
import { keepFocusInside } from './focus.ts'
import { fitIntoSite, isolate, setTheme } from './isolate.ts'
import { type FromPane, isFrom, type ToPane } from './messages.ts'
import { replay } from './replay.ts'
import { keepRowAboveNotices, revealAddedTasks } from './reveal.ts'
import { countRenders, type RenderCounter } from './tally.ts'

const send = (message: FromPane) => parent.postMessage(message, location.origin)

/** Renders inside the shared kit are the same for every library, so only the app's own are shown. */
const appRendersOf = (probe: RenderProbe): RenderProbe => ({
  ...probe,
  subscribe: (listener) =>
    probe.subscribe((renders) => listener(renders.filter(({ source }) => source === 'app'))),
})

function whenLoaded(probe: RenderProbe, start: (backend: Backend) => void) {
  const stop = probe.subscribe(() => {
    const backend = window.taskBackend
    if (!backend || !document.querySelector('.panel') || document.querySelector('output')) return
    stop()
    setTimeout(start, 0, backend)
  })
}

function serve(probe: RenderProbe, tally: RenderCounter, memoryBackend: Backend) {
  const backend = controlBackend(memoryBackend, () => send({ type: 'writeFailed' }))
  let stopOutlines: (() => void) | undefined

  async function obey(message: ToPane) {
    switch (message.type) {
      case 'act':
        if (message.label) tally.begin(message.label)
        return replay(message.gesture)
      case 'network':
        if (backend.setNetwork(message)) tally.begin(message.online ? 'Reconnect' : 'Go offline')
        return
      case 'failNextWrite':
        return backend.failNextWrite(message.armed)
      case 'remoteChange':
        if (backend.changeAsOther(message.turn)) tally.begin('A change from another client')
        return
      case 'listTasks':
        return send({ type: 'tasks', id: message.id, tasks: backend.settledTasks() })
      case 'copyList':
        tally.begin('Catch up with the other panes')
        return backend.copyList(message.tasks)
      case 'theme':
        return setTheme(message.theme, () => tally.begin('Change the theme'))
      case 'outlines':
        stopOutlines?.()
        stopOutlines = message.shown ? drawOutlines(probe, document) : undefined
        return
      case 'resetCounts':
        return tally.reset()
    }
  }

  // A replay may have to wait for its target, and nothing may overtake it.
  let queue = Promise.resolve()
  addEventListener('message', (event: MessageEvent<ToPane>) => {
    if (isFrom(event, parent)) queue = queue.then(() => obey(event.data)).catch(reportError)
  })

  fitIntoSite()
  revealAddedTasks()
  keepRowAboveNotices()
  send({ type: 'ready' })
}

isolate()
if (parent !== window && window.renderProbe) {
  const probe = appRendersOf(window.renderProbe)
  const tally = countRenders(probe, (counts) => send({ type: 'tally', tally: counts }))
  addEventListener('error', ({ message }) => {
    // React answers an uncaught error by emptying the page. Other errors leave the app running.
    setTimeout(() => document.querySelector('main') ?? send({ type: 'crashed', reason: message }))
  })
  addEventListener(
    'error',
    ({ target }) => {
      if (target instanceof HTMLScriptElement)
        send({ type: 'crashed', reason: 'Its script did not load.' })
    },
    true,
  )
  // The other client waits from here, so that every pane has the same list when the click comes.
  addEventListener('pointerdown', () => send({ type: 'pressed' }), true)
  // Panes find each other's controls by name, so they must all use the same words.
  document.documentElement.translate = false
  keepFocusInside()
  capture((act) => {
    if (act.label) tally.begin(act.label)
    send(act)
  })
  whenLoaded(probe, (backend) => serve(probe, tally, backend))
}
