import { use, useEffect, useState } from 'react'
import { recipes } from 'virtual:recipes'
import { appById } from '../data/apps.ts'
import { loadExample, loadLibraryIndex } from '../data/sources.ts'
import { Link } from '../shell/Link.tsx'
import { useParams } from '../shell/url.ts'
import { exampleName } from './example.ts'
import { type Opening, openingOf } from './opening.ts'
import { Workbench } from './Workbench.tsx'
import '../diff/code.css'
import './playground.css'

export function Playground() {
  const params = useParams()
  const app = appById(params.get('app'))
  const topic = params.get('topic') ?? 'basics'
  const wrong = params.has('wrong')
  const recipe = recipes.find(({ name }) => name === topic)
  const answer = recipe?.answers.find(({ id }) => id === app?.id)
  const exists = wrong ? answer?.wrong : answer || topic === 'basics'

  if (!app || app.serverRendered || !exists) {
    return (
      <div className="card empty">
        <h1>There is no such example to edit</h1>
        <Link to={{ view: 'recipes' }}>See the recipes</Link>
      </div>
    )
  }

  const name = exampleName(app.id, topic, wrong)
  return (
    <>
      <div className="page-head">
        <Link
          to={
            recipe
              ? { view: 'recipes', recipe: topic, app: app.id }
              : { view: 'library', app: app.id }
          }
        >
          {recipe ? `Our answer in ${app.label}, explained` : `More about ${app.label}`}
        </Link>
        <h1>{recipe?.question ?? `A shopping cart in ${app.label}`}</h1>
        {wrong && <p>{`Change the code until the tests pass. ${recipe?.trap}`}</p>}
      </div>
      <OpenExample key={name} name={name} testAtOnce={wrong} />
    </>
  )
}

function OpenExample({ name, testAtOnce }: { name: string; testAtOnce: boolean }) {
  const requests = [loadExample(name), loadLibraryIndex()] as const
  const [example, index] = [use(requests[0]), use(requests[1])]
  const [opened, setOpened] = useState<{ opening: Opening; fragment: string }>()

  // Pasting a link to the same example changes only the fragment, and loads nothing.
  useEffect(() => {
    async function open() {
      const fragment = location.hash
      setOpened({ opening: await openingOf(example, fragment), fragment })
    }
    const onChange = () => void open()
    onChange()
    addEventListener('hashchange', onChange)
    return () => removeEventListener('hashchange', onChange)
  }, [example])

  if (!opened) return null
  return (
    <Workbench
      key={opened.fragment}
      example={example}
      index={index}
      opening={opened.opening}
      testAtOnce={testAtOnce}
    />
  )
}
