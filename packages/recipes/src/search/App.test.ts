import {
  answerAll,
  control,
  fill,
  openPage,
  pageText,
  press,
  sent,
  type,
  wait,
} from '@state-lab/recipes/testing'
import { expect, test } from 'vitest'

const rows = () => Array.from(document.querySelectorAll('li label'), (row) => row.textContent)
const summary = () => document.querySelector('output')?.textContent
const isBusy = () => document.querySelector('ul')?.getAttribute('aria-busy') === 'true'

async function openList() {
  await openPage()
  await answerAll('search')
}

async function searchFor(text: string) {
  await fill('Search', text)
  await wait(300)
}

/** Answers the reads that a version makes or not, as its cache decides. */
async function answerAnyReads() {
  while (sent('search').length > 0) await answerAll('search')
}

async function turnPage(button: 'Next' | 'Previous') {
  await press(button)
  await answerAnyReads()
}

test('typing sends one request after a pause, for the first page', async () => {
  await openList()
  await turnPage('Next')
  for (const key of 'berry') {
    await type('Search', key)
    await wait(200)
  }
  expect(sent()).toEqual([])
  await wait(100)
  expect(sent().map(({ name }) => name)).toEqual(['search "berry" page 1'])
  await answerAll()
  expect(pageText()).toContain('Page 1 of 2')
})

test('a request that is no longer wanted is cancelled or ignored, and is no error', async () => {
  await openList()
  await searchFor('pe')
  await searchFor('lime')
  // SWR has no signal to give, and lets a request finish.
  const aborted = sent().map(({ signal }) => signal?.aborted)
  expect(aborted).toEqual(sent()[0]?.signal ? [true, false] : [undefined, undefined])
  await answerAll('search "pe"', 'fail')
  expect(pageText()).not.toContain('Couldn’t')

  await searchFor('pe')
  await answerAll('search "pe"')
  expect(rows()).toEqual(['Grape', 'Peach', 'Pear'])
})

test('a reply that comes out of order is ignored', async () => {
  await openList()
  await searchFor('pe')
  await searchFor('lime')
  await answerAll('search "lime"')
  await answerAll('search "pe"')
  expect(rows()).toEqual(['Lime'])
  expect(isBusy()).toBe(false)
})

test('the old rows stay while new ones load', async () => {
  await openList()
  await press('Next')
  expect([rows()[0], isBusy()]).toEqual(['Apple', true])
  await answerAll()
  expect([rows()[0], isBusy()]).toEqual(['Cherry', false])
})

test('a failed search says so, and Retry asks for the same page', async () => {
  await openList()
  await press('Next')
  await answerAll('search', 'fail')
  expect(pageText()).toContain('Couldn’t search')
  await press('Retry')
  await answerAll('search "" page 2')
  expect(rows()[0]).toBe('Cherry')
  expect(pageText()).not.toContain('Couldn’t')
})

test('the selection outlasts pages and searches', async () => {
  await openList()
  await press('Apple')
  await turnPage('Next')
  await press('Fig')
  await searchFor('apple')
  await answerAll()
  expect(control('Apple').checked).toBe(true)
  expect(pageText()).toContain('2 selected')
  await press('Apple')
  expect(pageText()).toContain('1 selected')
})

test('Next waits until the number of pages is known', async () => {
  await openList()
  await searchFor('lime')
  expect(control('Next').disabled).toBe(true)
})

test('Next, pressed just after a keystroke, never leads past the last page', async () => {
  await openList()
  await fill('Search', 'lime')
  await press('Next')
  await wait(300)
  await answerAnyReads()
  expect([rows(), summary()]).toEqual([['Lime'], 'Page 1 of 1'])
})

test('spaces around the text stay in the field, and are not searched for', async () => {
  await openList()
  await searchFor(' lime ')
  await answerAll('search "lime" page 1')
  expect([control('Search').value, rows()]).toEqual([' lime ', ['Lime']])
})

test('the page number is that of the rows on screen, through a failure too', async () => {
  await openList()
  await press('Next')
  expect(summary()).toBe('Page 1 of 5')
  await answerAll('search', 'fail')
  expect(pageText()).not.toContain('Page')
  expect([control('Previous').disabled, control('Next').disabled]).toEqual([false, true])
  await press('Retry')
  expect(pageText()).not.toContain('Page 2')
  await answerAll()
  expect(summary()).toBe('Page 2 of 5')
})

test('it says that nothing matches, but only when the server has said so', async () => {
  await openPage()
  expect(summary()).toBe('Searching…')
  await answerAll('search', 'fail')
  expect(pageText()).not.toContain('Nothing matches')
  await searchFor('turnip')
  expect(summary()).not.toBe('Nothing matches.')
  await answerAll()
  expect([rows(), summary(), control('Next').disabled]).toEqual([[], 'Nothing matches.', true])
})
