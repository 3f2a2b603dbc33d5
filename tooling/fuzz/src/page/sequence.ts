import type { Differences } from '@state-lab/catalog'
import { reasonOf } from '@state-lab/domain'
import { expectedBody, expectedScreen } from './expected.ts'
import { firstFlicker, watchBody } from './flicker.ts'
import { type Line, matches, printable } from './lines.ts'
import type { Races } from './model.ts'
import { readScreen } from './screen.ts'
import type { Action } from './step.ts'
import { isByUser, type Kind, type Step, step, STEPS } from './steps.ts'
import { expectedWire, readWire } from './wire.ts'
import { createWorld, type World } from './world.ts'

/** “At once”: a step's effects must be on screen within a frame. */
const STEP_MS = 20
/** React keeps a Suspense fallback up for 300 ms, so the end of a load gets longer. */
const LOAD_MS = 500
const MOST_RECOVERY_STEPS = 200

export type Subject = {
  start: () => Promise<void>
  differences: Differences
  /** Whether it declares a way of its own with writes that overlap. */
  settlesLate: boolean
}

/** What the user may do while such an app settles, if its screen is right just then. */
const WHILE_SETTLING: Kind[] = ['add', 'toggle']

export type Fault = { problem: string; expected: string[]; actual: string[] }

export type Outcome = {
  /** The drawn steps that could happen, up to the fault if there is one. */
  ran: Step[]
  /** What happened, in words, including the recovery after the drawn steps. */
  story: string[]
  fault: Fault | undefined
  races: Races
}

/** Starts the app afresh and takes it through the steps, checking it after each. */
export async function runSequence(app: Subject, steps: Step[]): Promise<Outcome> {
  const ran: Step[] = []
  const story: string[] = []
  let allowed: Line[][] = []
  const world: World = createWorld(() => allowed.push(expectedBody(world)), app.differences)
  const { clock, model, viewport } = world

  const isFree = () => app.settlesLate && model.isSettling()

  /** Where the library does the rollback, the row's mark goes in a render of its own. */
  const unmarked = <Text extends Line>(lines: Text[]) =>
    app.differences.rollsBackLast
      ? lines.map((line) =>
          typeof line === 'string' ? (line.replace(' (saving)', '') as Text) : line,
        )
      : lines

  function faultOf(problem: string, expected: Line[], actual: string[]): Fault {
    return { problem, expected: printable(expected, actual), actual }
  }

  async function perform(
    { says, prepare, run }: Action,
    byUser = false,
  ): Promise<Fault | undefined> {
    story.push(says)
    allowed = [expectedBody(world)]
    const { load } = model.state
    let watcher: ReturnType<typeof watchBody> | undefined
    try {
      await prepare?.()
      watcher = watchBody(world)
      await run()
      await clock.advance(STEP_MS)
      if (model.state.load !== load) await clock.advance(LOAD_MS)
    } catch (error) {
      world.errors.push(reasonOf(error))
    }
    watcher?.stop()

    // Until its writes settle, such an app need only show each new change at once.
    const wasFree = isFree()
    model.settle()
    const anyScreen = isFree() && !(byUser && model.state.load === 'ready')
    const expected = [...(anyScreen ? [] : expectedScreen(world)), ...expectedWire(world)]
    const actual = [...(anyScreen ? [] : readScreen(world)), ...readWire(world)]
    const [error] = world.errors
    if (error !== undefined) return faultOf(error, expected, actual)
    if (!matches(expected, actual)) return faultOf('The page is wrong.', expected, actual)
    const flicker = wasFree
      ? undefined
      : firstFlicker(allowed.map(unmarked), watcher?.seen.map(unmarked) ?? [])
    return flicker && faultOf('The list flickered on the way.', expectedBody(world), flicker)
  }

  function plan({ kind, target, variant }: Step) {
    if (isFree() && isByUser(kind)) {
      const isRight = matches(expectedScreen(world), readScreen(world))
      if (!isRight || !WHILE_SETTLING.includes(kind)) return undefined
    }
    return STEPS[kind].plan(world, target, variant)
  }

  async function play() {
    let fault = await perform({ says: 'The page opens', run: app.start })
    for (const next of steps) {
      const action = !fault && plan(next)
      if (!action) continue
      ran.push(next)
      fault = await perform(action, isByUser(next.kind))
    }
    for (let count = 0; !fault && !caughtUp(world); count++) {
      const action = RECOVERY.map(plan).find(Boolean)
      if (!action || count > MOST_RECOVERY_STEPS) {
        return faultOf('The page never catches up.', [], readScreen(world))
      }
      fault = await perform({ ...action, says: `${action.says} (recovery)` })
    }
    // What a long list keeps off screen must be right too.
    const enlarge = !fault && !viewport.isTall() && plan(step('resize'))
    return enlarge ? perform({ ...enlarge, says: `${enlarge.says} (recovery)` }) : fault
  }

  try {
    return { fault: await play(), ran, story, races: model.races }
  } finally {
    world.dispose()
  }
}

/** After the drawn steps the faults end: the first of these that can happen does, over and over. */
const RECOVERY = [step('online'), step('answer'), step('push'), step('retryLoad'), step('wait')]

const caughtUp = ({ model, requests, sockets }: World) =>
  model.state.load === 'ready' &&
  requests.open.length === 0 &&
  !model.isSettling() &&
  sockets.open[0]?.onTheWay.length === 0
