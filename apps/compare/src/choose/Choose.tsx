import { adjust, useParams } from '../shell/url.ts'
import { Matrix } from './Matrix.tsx'
import { answerTo, QUESTIONS } from './questions.ts'
import { Recommendation } from './Recommendation.tsx'
import './choose.css'

export function Choose() {
  const params = useParams()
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
                      checked={id === answerTo(question, params).id}
                      onChange={() => adjust({ [question.id]: id })}
                    />
                    {label}
                  </label>
                ))}
              </div>
            </fieldset>
          ))}
          <p className="footnote">
            The kind of state counts most. The first three answers are matched against our opinion
            of each library, and the last against the measurements. Archived, legacy and
            deliberately plain apps are never recommended.
          </p>
        </div>
        <Recommendation params={params} />
      </div>
      <Matrix />
    </>
  )
}
