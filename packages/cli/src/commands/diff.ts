import { findTopic, TOPICS, UserError } from '@state-lab/catalog'
import { requireApp } from '../arguments.ts'
import type { Command } from '../command.ts'
import { changedFiles } from '../diff/changes.ts'
import { sideBySide } from '../diff/side-by-side.ts'
import { unified } from '../diff/unified.ts'
import { coloured, paint, screenWidth } from '../terminal.ts'

export const diff: Command = {
  name: 'diff',
  summary: 'Show how two apps differ',
  args: ['<a>', '<b>'],
  flags: {
    topic: { value: '<name>', help: 'Only this topic; several are separated by commas' },
    split: { help: 'Side by side (the default in a terminal)' },
    unified: { help: 'A unified diff (the default when piped)' },
    full: { help: 'Whole files, not only the lines around each change' },
    color: { help: 'Colour even when piped. NO_COLOR turns the default colour off' },
  },
  details: `Topics: ${TOPICS.join(', ')}`,
  run({ args, flags, program }) {
    const problem = `Name two apps, as in: ${program} diff context zustand`
    const [a, b] = [requireApp(args[0], problem), requireApp(args[1], problem)]
    const topics = flags.get('topic')?.split(',').map(findTopic) ?? TOPICS
    if (flags.has('split') && flags.has('unified')) {
      throw new UserError('Choose one of --split and --unified.')
    }

    const changes = changedFiles(a, b, topics, flags.has('full') ? Infinity : 3)
    if (changes.length === 0) {
      // Not on stdout, where an empty diff is the valid one.
      const scope = flags.has('topic') ? ` in ${topics.join(', ')}` : ''
      return console.error(`No differences between ${a.id} and ${b.id}${scope}.`)
    }

    const brush = flags.has('color') ? coloured : paint
    const split = flags.has('split') || (process.stdout.isTTY && !flags.has('unified'))
    const lines = changes.flatMap((change) =>
      split ? sideBySide(change, screenWidth(), brush) : unified(change, brush),
    )
    console.log(lines.join('\n'))
  },
}
