import { counted } from '../parts/text.ts'
import type { Place } from './Editor.tsx'
import { ProblemText } from './ProblemText.tsx'
import type { TestRun } from './useTests.ts'

type Props = { run: TestRun; stale: boolean; onOpen: (place: Place) => void }

function summaryOf({ results, running, problem }: TestRun) {
  const failed = results.filter((result) => result.problem).length
  if (running) return 'The tests are running…'
  if (problem) return 'The tests could not finish.'
  const all = counted(results.length, 'test')
  return failed > 0 ? `${failed} of ${all} failed.` : `All ${all} passed.`
}

export function TestResults({ run, stale, onOpen }: Props) {
  const failuresFirst = run.results.toSorted((a, b) => Number(!a.problem) - Number(!b.problem))
  return (
    <section className="card test-results" aria-label="Tests" aria-busy={run.running}>
      <output>
        <b>{summaryOf(run)}</b> {stale && 'The code has changed since.'}
      </output>
      {run.problem && <ProblemText problem={run.problem} onOpen={onOpen} />}
      <ul>
        {failuresFirst.map(({ name, problem }, index) => (
          <li key={index}>
            <span className={problem ? 'tag bad' : 'tag good'}>
              {problem ? 'Failed' : 'Passed'}
            </span>{' '}
            <span className="test-name">{name}</span>
            {problem && <ProblemText problem={problem} onOpen={onOpen} />}
          </li>
        ))}
      </ul>
    </section>
  )
}
