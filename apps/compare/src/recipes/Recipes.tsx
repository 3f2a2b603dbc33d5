import { useDeferredValue } from 'react'
import { recipes } from 'virtual:recipes'
import { Unknown } from '../parts/Unknown.tsx'
import { useParams } from '../shell/url.ts'
import { Grid } from './Grid.tsx'
import { RecipePage } from './RecipePage.tsx'
import '../diff/code.css'
import '../diff/diff.css'
import './recipes.css'

export function Recipes() {
  const params = useDeferredValue(useParams())
  const asked = params.get('recipe')
  const recipe = recipes.find(({ name }) => name === asked)
  if (recipe) return <RecipePage recipe={recipe} params={params} />

  return (
    <>
      <div className="view-head">
        <h1>Recipes</h1>
        <p>
          Common questions, answered in each library. Every answer passes the same tests, and you
          can edit each one here.
        </p>
      </div>
      <Unknown kind="recipe" values={asked ? [asked] : []} />
      <Grid />
    </>
  )
}
