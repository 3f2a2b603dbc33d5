import type { App } from './apps.ts'
import { unknownChoice } from './errors.ts'
import { isTestFile, listFiles } from './files.ts'

export const TOPICS = [
  'tasks',
  'sync',
  'filters',
  'derived',
  'preferences',
  'notices',
  'store',
  'components',
] as const

export type Topic = (typeof TOPICS)[number]

export function findTopic(name: string): Topic {
  const topic = TOPICS.find((candidate) => candidate === name)
  if (topic) return topic
  throw unknownChoice('topic', name, TOPICS)
}

/** The app's files on a topic, as sorted paths from its folder (`src/state/tasks.ts`). May be empty. */
export function topicFiles(app: Pick<App, 'dir'>, topic: Topic): string[] {
  return listFiles(app.dir, 'src').filter((path) => !isTestFile(path) && topicOf(path) === topic)
}

function topicOf(path: string): Topic | undefined {
  if (/^src\/(components\/|App\.tsx$|main\.tsx$)/.test(path)) return 'components'
  if (!path.startsWith('src/state/')) return undefined
  const name = /^src\/state\/(\w+)(?:\.tsx?$|\/)/.exec(path)?.[1]
  return TOPICS.find((topic) => topic === name) ?? 'store'
}
