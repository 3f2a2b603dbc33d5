import type { Feature, Level } from './features.ts'
import {
  answerTo,
  type Need,
  NEED_QUESTIONS,
  type Priority,
  PRIORITY_QUESTION,
} from './questions.ts'

/** Lower is better. `low` and `high` differ only for a time, which has an interval. */
export type Fact = { low: number; high: number; text: string }
export type Facts = Partial<Record<Priority, Fact>>

export type Candidate = {
  id: string
  label: string
  cells: { feature: Feature; says: string; level: Level; file: string; line: number | null }[]
  upkeepChecked: string
  suits: Partial<Record<Need, string | undefined>>
  firstChoiceFor: Need[]
  drawback: string
  recommendable: boolean
  facts: Facts
}

/** Enough to settle a draw between apps that suit the same answers, and no more. */
const FIRST_CHOICE_BONUS = 0.1

/** From 1 when no rival is clearly better, to 0 when all are or nothing was measured. */
function standing(app: Candidate, field: Candidate[], priority: Priority) {
  const own = app.facts[priority]
  if (!own) return 0
  const rivals = field.flatMap((other) => (other === app ? [] : (other.facts[priority] ?? [])))
  return 1 - rivals.filter(({ high }) => high < own.low).length / Math.max(1, rivals.length)
}

/** The apps that can be recommended, best first for the answers in `params`. */
export function recommend(candidates: Candidate[], params: URLSearchParams) {
  const field = candidates.filter((app) => app.recommendable)
  const { id: priority } = answerTo(PRIORITY_QUESTION, params)

  const scored = field.map((app) => {
    let score = priority === 'any' ? 0 : PRIORITY_QUESTION.weight * standing(app, field, priority)
    const reasons: string[] = []
    for (const question of NEED_QUESTIONS) {
      const { id: need } = answerTo(question, params)
      const reason = need !== 'any' && app.suits[need]
      if (!reason) continue
      reasons.push(reason)
      score += question.weight * (1 + (app.firstChoiceFor.includes(need) ? FIRST_CHOICE_BONUS : 0))
    }
    return { app, score, reasons }
  })
  return { priority, ranked: scored.sort((a, b) => b.score - a.score) }
}
