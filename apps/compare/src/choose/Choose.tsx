import { appById, shortlistFirst } from '../data/apps.ts'
import { adjust, useParams } from '../shell/url.ts'
import { DifferencesTable } from './DifferencesTable.tsx'
import { Matrix } from './Matrix.tsx'
import { QUESTIONS, readAnswers } from './questions.ts'
import { Recommendation } from './Recommendation.tsx'
import './choose.css'

export function Choose() {
  const params = useParams()
  const answers = readAnswers(params)
  const now = appById(params.get('now'))
  return (
    <>
      <div className="view-head">
        <h1>Choose</h1>
        <p>Say what you are building, and leave with a starter.</p>
      </div>
      <div className="chooser">
        <div className="questions">
          {QUESTIONS.map((question) => (
            <fieldset key={question.id}>
              <legend>{question.title}</legend>
              <div className="chips">
                {question.options.map(({ id, label }) => (
                  <label key={id}>
                    <input
                      type="radio"
                      name={question.id}
                      checked={id === answers[question.id]}
                      onChange={() => adjust({ [question.id]: id })}
                    />
                    {label}
                  </label>
                ))}
              </div>
            </fieldset>
          ))}
          <label className="now">
            What do you use now?
            <select
              value={now?.id ?? ''}
              onChange={(event) => adjust({ now: event.target.value || undefined })}
            >
              <option value="">Nothing: it is a new project</option>
              {shortlistFirst
                .filter((app) => !app.serverRendered)
                .map(({ id, label }) => (
                  <option key={id} value={id} translate="no">
                    {label}
                  </option>
                ))}
            </select>
          </label>
          <p className="footnote">
            The first two answers make the shortlist, and the next two are matched against our
            opinion of each library. The fifth is matched against the measurements: a large
            difference counts for a lot, and a small one for nothing. Archived, legacy and
            deliberately plain apps are never recommended.
          </p>
        </div>
        <Recommendation answers={answers} now={now} />
      </div>
      <Matrix />
      <DifferencesTable />
    </>
  )
}
