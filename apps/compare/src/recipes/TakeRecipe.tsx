import { useSyncExternalStore } from 'react'
import type { AppInfo, RecipeInfo } from '../data/types.ts'
import { Command, ShellCommand } from '../parts/Command.tsx'
import { withCode } from '../parts/with-code.tsx'
import { exampleName } from '../playground/example.ts'

const never = () => () => {}

export function TakeRecipe({ recipe, app }: { recipe: RecipeInfo; app: AppInfo }) {
  const item = `r/${exampleName(app.id, recipe.name)}.json`
  // Only the browser knows where the site is hosted.
  const url = useSyncExternalStore(
    never,
    () => new URL(item, document.baseURI).href,
    () => item,
  )
  return (
    <section className="prose">
      <h2>Use it in your project</h2>
      <p>
        This command copies the answer into <code>{`src/${recipe.name}`}</code> of an existing React
        project, and installs its packages. It needs no Tailwind.
      </p>
      <ShellCommand tool="npx shadcn@latest add">{url}</ShellCommand>
      <p>{withCode(recipe.mock)}</p>
      <p>For a new project with the tests, press Download above, or fork it:</p>
      <Command>{`fork ${app.id} my-app --recipe ${recipe.name}`}</Command>
    </section>
  )
}
