import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { type App, isTestFile } from '@state-lab/catalog'
import { findParts, type Parts } from './parts.ts'

/** Words and links that lead to the task app. */
const ABOUT_THE_TASK_APP =
  /\b(?:tasks?|here|these|pushes|this app|view switch|the (?:cart|document|live connection|preferences|shared UI|stream))\b|\]\(/i
const NAMED = /(?<=`)[\w$-]+(?:\.tsx?)?/g
const DECLARED = /(?<=^(?:export )?(?:async )?(?:class|const|function|type) )[\w$]+/gm

/**
 * The pitfalls in the app's README that hold for any project on its library, as a section.
 * A sentence about the task app is left out, and so is a pitfall that begins with one.
 */
export function pitfallsFor(app: App, project: Parts): string {
  const own = namesIn(project)
  // A file of the same name in the project holds other code.
  const absent = [...namesIn(findParts(app))].filter((name) => name.includes('.') || !own.has(name))
  const applies = (sentence: string) =>
    !ABOUT_THE_TASK_APP.test(sentence) &&
    !sentence.match(NAMED)?.some((name) => absent.includes(name))

  const pitfalls = readmeSection(app, 'Pitfalls')
    .split(/^- /m)
    .slice(1)
    .map((pitfall) => pitfall.trim().split(/(?<=\.)\s+/))
    .filter(([first = '']) => applies(first))
    .map((sentences) => `- ${sentences.filter(applies).join(' ')}\n`)
  return pitfalls.length > 0 ? `## Pitfalls\n\n${pitfalls.join('')}` : ''
}

/** The text under a heading of the app's README. */
export function readmeSection(app: App, heading: string): string {
  const readme = readFileSync(join(app.dir, 'README.md'), 'utf8')
  const section = readme.split(/^## /m).find((text) => text.startsWith(`${heading}\n`))
  if (!section) throw new Error(`The README of ${app.id} has no section "${heading}".`)
  return section.slice(heading.length + 1)
}

/** The files' names, and the names of several words or with a capital that they declare. */
function namesIn({ app, packages }: Parts): Set<string> {
  const files = [app, ...packages].flatMap((part) => [...part.files])
  return new Set(
    files
      .filter(([path]) => !isTestFile(path))
      .flatMap(([path, content]) => [
        posix.basename(path),
        ...(String(content).match(DECLARED) ?? []),
      ])
      // A plain word, such as `set`, is as likely to be the library's.
      .filter((name) => !/^[a-z]+$/.test(name)),
  )
}
