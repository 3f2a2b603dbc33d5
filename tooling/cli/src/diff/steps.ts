import { type Migration, stepFiles } from '@state-lab/catalog'
import { type Paint, paragraph } from '../terminal.ts'
import { changesBetween, type FileChange } from './changes.ts'

interface Options {
  context: number
  paint: Paint
  draw: (change: FileChange) => string[]
}

/** Why a step comes now and what can go wrong, and then what it changes. Steps count from 1. */
export function stepLines(migration: Migration, number: number, options: Options): string[] {
  const { context, paint, draw } = options
  const step = migration.steps[number - 1]
  if (!step) return []
  const version = (at: number) => ({ id: `step-${at}`, files: stepFiles(migration, at) })
  return [
    paint('bold', `Step ${number} of ${migration.steps.length}: ${step.title}`),
    ...[step.why, `What can go wrong: ${step.risk}`].flatMap((text) => ['', ...paragraph(text)]),
    '',
    ...changesBetween(version(number - 1), version(number), step.topic, context).flatMap(draw),
  ]
}

const section = (title: string, paragraphs: string[], paint: Paint) => [
  paint('bold', title),
  ...paragraphs.flatMap((text) => ['', ...paragraph(text)]),
  '',
]

/** The whole guide: what is needed, every step, the tests, and the table of the two APIs. */
export function guideLines(migration: Migration, options: Options): string[] {
  const { paint } = options
  return [
    ...section('Before you start', migration.before, paint),
    ...migration.steps.flatMap((_, at) => [...stepLines(migration, at + 1, options), '']),
    ...section('Moving the tests', migration.tests, paint),
    paint('bold', 'From one API to the other'),
    ...migration.table.flatMap((row) => [
      '',
      ...paragraph(`${row.old} → ${row.new ?? 'no equivalent'}`).map((line) => paint('bold', line)),
      ...paragraph(row.note),
    ]),
  ]
}
