import {
  type App,
  findApp,
  findMigration,
  findStep,
  findTopic,
  isRecipe,
  listApps,
  listRecipes,
  requireAnswer,
  topicFiles,
  TOPICS,
  UserError,
} from '@state-lab/catalog'
import { requireApp } from '../arguments.ts'
import type { Command } from '../command.ts'
import { changedFiles, type FileChange } from '../diff/changes.ts'
import { sideBySide } from '../diff/side-by-side.ts'
import { guideLines, stepLines } from '../diff/steps.ts'
import { summary } from '../diff/summary.ts'
import { unified } from '../diff/unified.ts'
import { page } from '../pager.ts'
import { coloured, paint, screenWidth } from '../terminal.ts'

export const diff: Command = {
  name: 'diff',
  summary: 'Show how two apps differ',
  args: ['<a>', '[b]'],
  flags: {
    topic: { value: '<name>', help: 'Only this topic; several are separated by commas' },
    steps: { help: 'The steps of a migration from the first app to the second' },
    step: { value: '<number>', help: 'Only that step' },
    split: { help: 'Side by side (the default in a terminal)' },
    unified: { help: 'A unified diff (the default when piped)' },
    full: { help: 'Whole files, not only the lines around each change' },
    color: { help: 'Colour even when piped. NO_COLOR turns the default colour off' },
    'no-pager': { help: 'Print everything at once. In a terminal it goes through PAGER, or less' },
  },
  details: `A server-rendered app that is named alone is compared with its client-rendered version.

Topics: ${TOPICS.join(', ')}
Recipes, which are shown only when named as a topic: ${listRecipes()
    .map(({ name }) => name)
    .join(', ')}`,
  run({ args, flags, program }) {
    const problem = `Name two apps, as in: ${program} diff context zustand`
    const first = requireApp(args[0], problem)
    const [a, b] =
      args[1] === undefined && first.twin
        ? [findApp(first.twin), first]
        : [first, requireApp(args[1], problem)]
    if (flags.has('split') && flags.has('unified')) {
      throw new UserError('Choose one of --split and --unified.')
    }

    const brush = flags.has('color') ? coloured : paint
    const split = flags.has('split') || (process.stdout.isTTY && !flags.has('unified'))
    const context = flags.has('full') ? Infinity : 3
    const draw = (change: FileChange) =>
      split ? sideBySide(change, screenWidth(), brush) : unified(change, brush)
    function show(lines: string[]) {
      const text = lines.join('\n')
      if (!process.stdout.isTTY || flags.has('no-pager') || !page(text)) console.log(text)
    }

    if (flags.has('steps') || flags.has('step')) {
      if (flags.has('topic')) throw new UserError('Each step has its own topic. Leave out --topic.')
      const migration = findMigration(a, b, program)
      const typed = flags.get('step')
      const options = { context, paint: brush, draw }
      return show(
        typed
          ? stepLines(migration, findStep(migration, typed, 1), options)
          : guideLines(migration, options),
      )
    }

    const topics = [...new Set(flags.get('topic')?.split(',').map(findTopic) ?? topicsOf(a, b))]
    for (const recipe of topics.filter(isRecipe)) {
      for (const app of [a, b]) requireAnswer(app, recipe, listApps())
    }
    const changes = changedFiles(a, b, topics, context)
    if (changes.length === 0) {
      // Not on stdout, where an empty diff is the valid one.
      const scope = flags.has('topic') ? ` in ${topics.join(', ')}` : ''
      return console.error(`No differences between ${a.id} and ${b.id}${scope}.`)
    }

    const lines = changes.flatMap(draw)
    // A piped unified diff is for programs, and stays a plain patch.
    if ((split || process.stdout.isTTY) && topics.length > 1) {
      lines.unshift(brush('bold', `${a.id} → ${b.id}`), '', ...summary(changes, topics, brush))
    }
    show(lines)
  },
}

/** Every topic, except a shopping cart that only one of them has, or that is built in another way. */
const topicsOf = (a: App, b: App) =>
  a.serverRendered === b.serverRendered && [a, b].every((app) => topicFiles(app, 'basics')[0])
    ? TOPICS
    : TOPICS.filter((topic) => topic !== 'basics')
