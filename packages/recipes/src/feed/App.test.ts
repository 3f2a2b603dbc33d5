import {
  answerAll,
  control,
  openPage,
  pageText,
  perform,
  press,
  sent,
} from '@state-lab/recipes/testing'
import { expect, test } from 'vitest'

const rows = () =>
  Array.from(document.querySelectorAll('li h2'), (title) => Number(title.textContent.slice(5)))
const isLiked = (id: number) => control(`Like Post ${id}`).getAttribute('aria-pressed') === 'true'
const countDown = (from: number, to = 1) =>
  Array.from({ length: from - to + 1 }, (_, index) => from - index)

/** Answers the reads that a version makes or not, as its cache decides. Checks after each. */
async function answerAnyReads(check = () => {}) {
  for (let [read] = sent('list'); read; [read] = sent('list')) {
    await read.reply()
    check()
  }
}

async function loadMore() {
  await press('Load more')
  await answerAnyReads()
}

async function loadTheRest() {
  while (pageText().includes('Load more')) await loadMore()
}

/** Opens the feed with two pages of four loaded: posts 14 to 7. */
async function openFeed() {
  await openPage()
  await answerAnyReads()
  await loadMore()
  return (await import('@state-lab/recipes/feed')).elsewhere
}

test('pages are added one at a time, to the end', async () => {
  await openFeed()
  expect(rows()).toEqual(countDown(14, 7))
  await press('Load more')
  await press('Load more')
  expect(sent()).toHaveLength(1)
  await answerAnyReads()
  expect(rows()).toEqual(countDown(14, 3))
  await loadMore()
  expect(rows()).toEqual(countDown(14))
  expect(pageText()).not.toContain('Load more')
})

test('a saved edit shows with no need to read the list again, and outlasts later pages', async () => {
  await openFeed()
  await press('Like Post 9')
  expect(control('Like Post 9').disabled).toBe(true)
  await answerAll('like')
  expect([isLiked(9), sent()]).toEqual([true, []])
  await press('Load more')
  await answerAnyReads(() => expect(isLiked(9)).toBe(true))
  expect(rows()).toEqual(countDown(14, 3))
})

test('a page that was loading does not take back an edit or a delete', async () => {
  await openFeed()
  await press('Load more')
  for (const read of sent('list')) read.arrive()
  await press('Like Post 9')
  await press('Delete Post 13')
  await answerAll('delete')
  await answerAll('like')
  const bothShow = () => expect([isLiked(9), rows().includes(13)]).toEqual([true, false])
  bothShow()
  await answerAnyReads(bothShow)
  expect(rows()).toEqual([14, ...countDown(12, 3)])
})

test('of two edits to a row while a page loads, the second stands', async () => {
  await openFeed()
  await press('Load more')
  for (const liked of [true, false]) {
    await press('Like Post 9')
    await answerAll('like')
    expect(isLiked(9)).toBe(liked)
  }
  await answerAnyReads(() => expect(isLiked(9)).toBe(false))
})

test('an edit and a page that both waited for the network both count', async () => {
  await openFeed()
  await perform(() => window.dispatchEvent(new Event('offline')))
  await press('Load more')
  await press('Like Post 9')
  await perform(() => window.dispatchEvent(new Event('online')))
  await answerAll('like')
  await answerAnyReads()
  expect([isLiked(9), rows()]).toEqual([true, countDown(14, 3)])
})

test('a refresh that was read before the save does not take it back', async () => {
  const elsewhere = await openFeed()
  elsewhere.add()
  await press('Refresh')
  for (const read of sent('list')) read.arrive()
  await press('Like Post 14')
  await answerAll('like')
  await answerAnyReads(() => expect(isLiked(14)).toBe(true))
  await loadTheRest()
  expect([isLiked(14), rows()]).toEqual([true, countDown(15)])
})

test('a slow save outlasts a refresh and the page after it', async () => {
  await openFeed()
  await press('Like Post 9')
  await press('Refresh')
  await answerAnyReads()
  await press('Load more')
  for (const read of sent('list')) read.arrive()
  await answerAll('like')
  await answerAnyReads()
  expect(isLiked(9)).toBe(true)
})

test('once an edit is saved, the server has the last word', async () => {
  const elsewhere = await openFeed()
  await press('Like Post 14')
  await answerAll('like')
  elsewhere.like(14, false)
  elsewhere.delete(9)
  await press('Refresh')
  await answerAnyReads()
  await loadTheRest()
  expect([isLiked(14), rows()]).toEqual([false, [...countDown(14, 10), ...countDown(8)]])
})

test('a delete skips no row', async () => {
  await openFeed()
  // The whole of the last page, and with it the post that the cursor names.
  for (const id of countDown(10, 7)) await press(`Delete Post ${id}`)
  await answerAll('delete')
  await loadTheRest()
  expect(rows()).toEqual([...countDown(14, 11), ...countDown(6)])
})

test('a delete elsewhere skips no row', async () => {
  const elsewhere = await openFeed()
  elsewhere.delete(12)
  await loadTheRest()
  expect(rows().filter((id) => id !== 12)).toEqual([14, 13, ...countDown(11)])
})

test('an insert elsewhere doubles no row', async () => {
  const elsewhere = await openFeed()
  elsewhere.add()
  await loadTheRest()
  expect(rows()).toEqual(countDown(14))
})

test('a failed page can be retried, and the loaded ones stay', async () => {
  await openFeed()
  await press('Load more')
  await answerAll('list', 'fail')
  expect(pageText()).toContain('Couldn’t load')
  expect(rows()).toEqual(countDown(14, 7))
  await loadMore()
  expect(pageText()).not.toContain('Couldn’t')
  expect(rows()).toEqual(countDown(14, 3))
})

test('a page that fails after an edit says so, and its retry keeps the edit', async () => {
  await openFeed()
  await press('Load more')
  await press('Like Post 9')
  await answerAll('like')
  await answerAll('list', 'fail')
  expect(pageText()).toContain('Couldn’t load')
  await loadMore()
  expect([isLiked(9), rows()]).toEqual([true, countDown(14, 3)])
})

test('a retry brings back nothing from a reply that came too late', async () => {
  await openFeed()
  for (const [button, id] of [
    ['Load more', 9],
    ['Refresh', 14],
  ] as const) {
    await press(button)
    const early = sent('list')
    for (const read of early) read.arrive()
    await press(`Like Post ${id}`)
    await answerAll('like')
    for (const read of early) await read.reply()
    for (const read of sent('list')) await read.fail()
  }
  await loadMore()
  expect(isLiked(14)).toBe(true)
})

test('a failed first page or refresh can be retried, and takes no row away', async () => {
  await openPage()
  await answerAll('list', 'fail')
  expect(pageText()).toContain('Couldn’t load')
  await press('Refresh')
  await answerAnyReads()
  await press('Refresh')
  await answerAll('list', 'fail')
  expect(pageText()).toContain('Couldn’t load')
  expect(rows()).toEqual(countDown(14, 11))
})

test('a failed edit or delete says so, and changes nothing', async () => {
  for (const verb of ['Like', 'Delete']) {
    await openFeed()
    await press(`${verb} Post 9`)
    await answerAll('', 'fail')
    expect(pageText()).toContain('Couldn’t save')
    expect([isLiked(9), control(`${verb} Post 9`).disabled]).toEqual([false, false])
  }
})
