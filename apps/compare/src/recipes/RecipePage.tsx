import { appById } from '../data/apps.ts'
import type { RecipeInfo } from '../data/types.ts'
import { Unknown } from '../parts/Unknown.tsx'
import { Link } from '../shell/Link.tsx'
import { adjust } from '../shell/url.ts'
import { Answer } from './Answer.tsx'
import { answersOf } from './answers.ts'
import { TakeRecipe } from './TakeRecipe.tsx'
import { Trap } from './Trap.tsx'
import { TryRecipe } from './TryRecipe.tsx'

export function RecipePage({ recipe, params }: { recipe: RecipeInfo; params: URLSearchParams }) {
  const apps = answersOf(recipe).map(({ app }) => app)
  const asked = [params.get('app'), params.get('beside')].flatMap((id) => id || [])
  const wanted = asked.flatMap((id) => appById(id) ?? [])
  const written = wanted.filter((app) => apps.includes(app))
  const app =
    (params.has('app') ? written[0] : undefined) ??
    apps.find(({ id }) => id === 'zustand') ??
    apps[0]
  if (!app) return <p className="card empty">This recipe has no answer yet.</p>
  const second = written.find((other) => other !== app)

  return (
    <>
      <div className="page-head">
        <Link to={{ view: 'recipes' }}>All recipes</Link>
        <h1>{recipe.question}</h1>
        <p>{recipe.answer}</p>
      </div>
      <Trap recipe={recipe} />

      <div className="toolbar">
        <nav className="chips" aria-label="Library">
          {apps.map(({ id, label }) => (
            <Link
              key={id}
              to={{
                view: 'recipes',
                recipe: recipe.name,
                app: id,
                beside: second && (id === second.id ? app.id : second.id),
              }}
              current={id === app.id}
              translate="no"
            >
              {label}
            </Link>
          ))}
        </nav>
        <label className="end">
          Compare with
          <select
            value={second?.id ?? ''}
            onChange={(event) => adjust({ app: app.id, beside: event.target.value || undefined })}
          >
            <option value="">No other library</option>
            {apps
              .filter((other) => other !== app)
              .map(({ id, label }) => (
                <option key={id} value={id} translate="no">
                  {label}
                </option>
              ))}
          </select>
        </label>
        {second && (
          <Link to={{ view: 'diff', apps: `${app.id},${second.id}`, topic: recipe.name }}>
            {`Diff ${app.label} against ${second.label}`}
          </Link>
        )}
      </div>
      <Unknown kind="app" values={asked.filter((id) => !appById(id))} />
      {wanted
        .filter((other) => !written.includes(other))
        .map(({ id, label }) => (
          <output
            key={id}
            className="callout"
          >{`We have not written this recipe for ${label}.`}</output>
        ))}

      <div className={second ? 'columns page-top two-answers' : undefined}>
        {[app, second ?? []].flat().map((shown) => (
          <section
            key={`${recipe.name} ${shown.id}`}
            className="beside-cart"
            aria-label={shown.label}
          >
            <TryRecipe recipe={recipe.name} app={shown} />
            <Answer app={shown} recipe={recipe.name} />
          </section>
        ))}
      </div>
      <p className="caveat">
        <b>What the answers leave out:</b> {recipe.limit}
      </p>
      <TakeRecipe recipe={recipe} app={app} />
    </>
  )
}
