import type { Feature, Level } from './features.ts'
import {
  type Answers,
  type Need,
  type Priority,
  PRIORITY_QUESTION,
  TASTE_QUESTIONS,
} from './questions.ts'
import { type Fact, type Facts, POOR, shortfall } from './shortfall.ts'

export type Candidate = {
  id: string
  label: string
  serverRendered: boolean
  twin: string | null
  cells: { feature: Feature; says: string; level: Level; file: string; line: number | null }[]
  upkeepChecked: string
  suits: Partial<Record<Need, string | undefined>>
  firstChoiceFor: Need[]
  drawback: string
  recommendable: boolean
  facts: Facts
  /** Whether its source has changed since the facts were measured. */
  changed: boolean
}

export type Measured = { app: Candidate; fact: Fact }

/** Being our first choice settles a draw between apps that suit the same answers, and no more. */
const FIRST_CHOICE = { state: 0.6, taste: 0.1 }

/** The apps that have a figure for this priority, best first. */
const measuredOf = (apps: Candidate[], priority: Priority): Measured[] =>
  apps
    .flatMap((app) => (app.facts[priority] ? [{ app, fact: app.facts[priority] }] : []))
    .sort((a, b) => a.fact.value - b.fact.value)

/** Each measured app's shortfall against the best of these. */
function shortfalls(apps: Candidate[], priority: Priority) {
  const measured = measuredOf(apps, priority)
  const [best] = measured
  return new Map(
    best && measured.map(({ app, fact }) => [app, shortfall(priority, fact, best.fact)]),
  )
}

function opinionOf(app: Candidate, answers: Answers) {
  let points = app.firstChoiceFor.includes(answers.state) ? FIRST_CHOICE.state : 0
  for (const { id, weight } of TASTE_QUESTIONS) {
    const need = answers[id]
    if (need === 'any' || !app.suits[need]) continue
    points += weight * (1 + (app.firstChoiceFor.includes(need) ? FIRST_CHOICE.taste : 0))
  }
  return points
}

function rank(apps: Candidate[], answers: Answers) {
  const behind = answers.priority === 'any' ? undefined : shortfalls(apps, answers.priority)
  // Not having been measured is no advantage.
  const worst = Math.max(0, ...(behind?.values() ?? []))
  const score = (app: Candidate) =>
    opinionOf(app, answers) - PRIORITY_QUESTION.weight * (behind?.get(app) ?? worst)
  return apps.toSorted((a, b) => score(b) - score(a))
}

/** Set when the winner is poor at the priority, with an app that is not, if there is one. */
function weakness(winner: Candidate, ranked: Candidate[], priority: Priority, state: Need) {
  const behind = shortfalls(ranked, priority)
  const fact = winner.facts[priority]
  if (!fact || (behind.get(winner) ?? 0) < POOR) return undefined
  // A clear gain in an app that suits counts for more than a larger one in an app that does not.
  const [suited] = measuredOf(
    ranked.filter((app) => app.suits[state]),
    priority,
  )
  if (suited && suited.fact.high < fact.low && shortfall(priority, fact, suited.fact) > 0)
    return { fact, better: suited }
  const app = ranked.find((other) => (behind.get(other) ?? POOR) < POOR)
  return { fact, better: app && measuredOf([app], priority)[0] }
}

/** The answers on taste that the winner does not suit, each with the best app that does. */
const unmetBy = (winner: Candidate, ranked: Candidate[], answers: Answers) =>
  TASTE_QUESTIONS.flatMap(({ id, options }) => {
    const need = answers[id]
    if (need === 'any' || winner.suits[need]) return []
    const label = options.find((option) => option.id === need)?.label ?? need
    return { need, label, instead: ranked.find((app) => app.suits[need]) }
  })

export type Advice = NonNullable<ReturnType<typeof recommend>>

/**
 * The apps that render where asked, best first: those that suit the kind of state, then the rest.
 * `chosen` is an app that wins for a reason that the answers do not hold.
 */
export function recommend(candidates: Candidate[], answers: Answers, chosen?: Candidate) {
  const { rendering, state, style, team, priority } = answers
  const field = candidates.filter(
    (app) => app.recommendable && app.serverRendered === (rendering === 'server'),
  )
  const suited = field.filter((app) => app.suits[state])
  const others = field.filter((app) => !app.suits[state])
  const ranked = [...rank(suited, answers), ...rank(others, answers)]
  const winner = chosen ?? ranked[0]
  if (!winner) return undefined
  const runnersUp = ranked.filter((app) => app !== winner)

  const reasons = [state, style, team].flatMap(
    (need) => (need !== 'any' && winner.suits[need]) || [],
  )
  return {
    winner,
    runnersUp,
    // An app that suits none of the answers can still say what it is good for.
    reasons:
      reasons.length > 0
        ? reasons
        : Object.values(winner.suits)
            .flatMap((text) => text ?? [])
            .slice(0, 1),
    unmet: unmetBy(winner, ranked, answers),
    weakness: priority === 'any' ? undefined : weakness(winner, ranked, priority, state),
  }
}
