import { createdAfter } from '@state-lab/domain'
import { type Cursor, type News, START } from './protocol.ts'

/** How far into the backend's history this page has come, and so which news is stale. */
export function createTimeline() {
  let cursor: Cursor = START
  let total = 0
  let newestCreatedAt = 0

  function isNew(news: News, askedAt: Cursor) {
    if (news.epoch === cursor.epoch) return news.revision > cursor.revision
    // Another run is a later one if its name says so, or, should the server's clock have gone
    // back, if it answered a request made while this page already knew the current run.
    const later = cursor === START || news.epoch > cursor.epoch || askedAt.epoch === cursor.epoch
    return news.full && later
  }

  return {
    cursor: () => cursor,
    total: () => total,
    started: () => cursor !== START,
    nextCreatedAt: () => (newestCreatedAt = createdAfter(newestCreatedAt)),

    /** Moves past this news and returns true, unless it is stale. `askedAt` is the cursor when it was asked for. */
    advance(news: News, askedAt: Cursor) {
      if (!isNew(news, askedAt)) return false
      cursor = { epoch: news.epoch, revision: news.revision }
      total = news.total
      for (const task of news.tasks) newestCreatedAt = Math.max(newestCreatedAt, task.createdAt)
      return true
    },
  }
}
