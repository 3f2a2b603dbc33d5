import { use } from 'react'
import { loadSources } from '../data/sources.ts'
import type { RecipeInfo } from '../data/types.ts'
import { Listing } from '../diff/Listing.tsx'
import { Link } from '../shell/Link.tsx'
import { answersOf } from './answers.ts'

/** The usual answer, and the tests that it fails. */
export function Trap({ recipe }: { recipe: RecipeInfo }) {
  const answer = answersOf(recipe).find(({ wrong }) => wrong)
  if (!answer) return null
  const file = use(loadSources(answer.id)).files.find(({ path }) => path === answer.wrong)

  return (
    <div className="callout warning trap">
      <p>
        <b>The trap:</b> {recipe.trap}{' '}
        <Link to={{ view: 'edit', app: answer.id, topic: recipe.name, wrong: 1 }}>
          Try to fix it
        </Link>
      </p>
      <details>
        <summary>{`See it done wrong in ${answer.app.label}`}</summary>
        <p>It fails these tests, and passes the others:</p>
        <ul>
          {recipe.caughtBy.map((name) => (
            <li key={name}>{name}</li>
          ))}
        </ul>
        {file && <Listing file={file} open />}
      </details>
    </div>
  )
}
