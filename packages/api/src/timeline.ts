import { createdAfter } from '@state-lab/domain'
import { type Cursor, type News, START } from './protocol.ts'

/** How far into the backend's history this page has come, and so which news is stale. */
export function createTimeline() {
  let cursor: Cursor = START
  let total = 0
  let newestCreatedAt = 0
  const endedEpochs = new Set<string>()

  function isNew(news: News) {
    if (news.epoch === cursor.epoch) return news.revision > cursor.revision
    return news.full && !endedEpochs.has(news.epoch)
  }

  return {
    cursor: () => cursor,
    total: () => total,
    started: () => cursor !== START,
    nextCreatedAt: () => (newestCreatedAt = createdAfter(newestCreatedAt)),

    /** Moves past this news and returns true, unless it is stale. */
    advance(news: News) {
      if (!isNew(news)) return false
      if (news.epoch !== cursor.epoch) endedEpochs.add(cursor.epoch)
      cursor = { epoch: news.epoch, revision: news.revision }
      total = news.total
      for (const task of news.tasks) newestCreatedAt = Math.max(newestCreatedAt, task.createdAt)
      return true
    },
  }
}
