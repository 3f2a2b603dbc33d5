import type { Answers } from './questions.ts'
import { type Advice, type Candidate, recommend } from './recommend.ts'
import { POOR, shortfall } from './shortfall.ts'

/** Apps that use a library in a way that we do not recommend, and the app that uses it well. */
const SAME_LIBRARY: Record<string, string> = {
  context: 'context-split',
  redux: 'redux-toolkit',
  'zustand-naive': 'zustand',
}

export type Verdict = 'best' | 'suits' | 'state' | 'priority' | 'unmaintained'

/**
 * The one app to recommend to someone who has `now`. A move takes weeks, so taste does not justify
 * one: only the wrong kind of state does, or a poor figure that matters. If they should move, a
 * library that we have a migration to (`reachable`) wins wherever it would be worth staying with.
 */
export function adviceFor(
  candidates: Candidate[],
  now: string,
  answers: Answers,
  reachable: string[],
) {
  const best = recommend(candidates, answers)
  if (!best) return undefined
  const judge = (id: string) => {
    const app = candidates.find((candidate) => candidate.id === id)
    // Someone who renders on the server is shown the Next.js app of their library, if it has one.
    const shown = [best.winner, ...best.runnersUp].find((other) => other.twin === id) ?? app
    return { shown, because: verdictOn(app, answers, best) }
  }
  const worthKeeping = ({ because }: { because: Verdict }) => ['best', 'suits'].includes(because)

  const own = judge(SAME_LIBRARY[now] ?? now)
  const others = reachable.map(judge).filter(worthKeeping)
  const stay = worthKeeping(own)
  const chosen = stay ? own : (others.find(({ because }) => because === 'best') ?? others[0])
  return {
    stay,
    because: own.because,
    advice: recommend(candidates, answers, chosen?.shown) ?? best,
  }
}

function verdictOn(app: Candidate | undefined, answers: Answers, { winner }: Advice): Verdict {
  if (!app?.recommendable) return 'unmaintained'
  if (app.id === winner.id || app.id === winner.twin) return 'best'
  if (!app.suits[answers.state]) return 'state'

  const { priority } = answers
  // A Next.js app's download cannot be compared with a client app's.
  if (priority === 'any' || app.serverRendered !== winner.serverRendered) return 'suits'
  const [own, best] = [app.facts[priority], winner.facts[priority]]
  const poor = own && best && best.value < own.value && shortfall(priority, own, best) >= POOR
  return poor ? 'priority' : 'suits'
}
