import { answersOf, type App, topicFiles } from '@state-lab/catalog'
import { type ForkKind, generateFork } from '@state-lab/cli/fork'
import { type Example, exampleName } from '../../src/playground/example.ts'

async function example(app: App, topic: string, kind: ForkKind, wrong = false): Promise<Example> {
  const name = exampleName(app.id, topic, wrong)
  const files = await generateFork(app, name, kind)
  return {
    name,
    app: app.id,
    topic,
    files: Object.fromEntries(Array.from(files, ([path, content]) => [path, String(content)])),
    own: topicFiles(app, topic).map((path) => path.replace(/^(?:basics|recipes\/[^/]+)/, 'src')),
  }
}

/** The app's cart and recipes, each as the project that `fork` writes. */
export const examplesOf = (app: App): Promise<Example[]> =>
  Promise.all([
    ...(topicFiles(app, 'basics').length > 0 ? [example(app, 'basics', 'minimal')] : []),
    ...answersOf(app).flatMap(({ recipe, wrong }) => [
      example(app, recipe, { recipe }),
      ...(wrong ? [example(app, recipe, { recipe, wrong: true }, true)] : []),
    ]),
  ])

/** What a file imports, with static imports or dynamic ones. */
export const importsIn = (code: string) =>
  code.match(/(?<=\b(?:from |import |import\()')[^']+/g) ?? []
