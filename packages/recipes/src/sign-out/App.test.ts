import * as otherTab from '@state-lab/recipes/sign-out'
import {
  answerAll,
  control,
  fill,
  fillStorage,
  inOtherTab,
  openPage,
  pageText,
  press,
  sent,
  storedItems,
} from '@state-lab/recipes/testing'
import { expect, test } from 'vitest'

const storedText = () => JSON.stringify(storedItems())

function restore(items: Record<string, string>) {
  localStorage.clear()
  for (const item of Object.entries(items)) localStorage.setItem(...item)
}

/** What storage holds once Reviewer has typed a draft. It leaves nobody signed in. */
async function storedByReviewer() {
  await openPage()
  await press('Sign in as Reviewer')
  await fill('Draft', 'Looks good')
  const items = storedItems()
  await press('Sign out')
  return items
}

async function workAsEditor() {
  await openPage()
  await press('Sign in as Editor')
  await answerAll('messages of Editor')
  await press('Unread only')
  await fill('Draft', 'A secret')
  expect(pageText()).toContain('Your payslip')
  expect(pageText()).not.toContain('Cover photos')
  expect(storedText()).toContain('A secret')
}

async function expectFreshStart(user: string) {
  expect(pageText()).toContain('Loading…')
  expect(pageText()).not.toContain('Your payslip')
  expect(control('Draft').value).toBe('')
  expect(control('Unread only').checked).toBe(false)
  await answerAll(`messages of ${user}`)
  expect(pageText()).not.toContain('Loading…')
}

test('a reload keeps the user and the draft', async () => {
  await workAsEditor()
  await openPage()
  await answerAll('messages of Editor')
  expect(pageText()).toContain('Your payslip')
  expect(control('Draft').value).toBe('A secret')
})

test('signing out clears storage, and asks the server for nothing', async () => {
  await workAsEditor()
  await press('Sign out')
  expect(storedText()).not.toContain('A secret')
  expect(sent()).toEqual([])
})

test.for(otherTab.USERS)('%s, who signs in next, starts afresh', async (user) => {
  await workAsEditor()
  await press('Sign out')
  await press(`Sign in as ${user}`)
  await expectFreshStart(user)
})

test('a draft that was read from storage is cleared too', async () => {
  await workAsEditor()
  await openPage()
  await press('Sign out')
  await press('Sign in as Reviewer')
  await expectFreshStart('Reviewer')
})

test('a late reply does not bring the last user’s messages back', async () => {
  await openPage()
  await press('Sign in as Editor')
  await press('Sign out')
  await press('Sign in as Reviewer')
  await answerAll('messages of Reviewer')
  await answerAll('messages of Editor')
  expect(pageText()).toContain('Style guide')
  expect(pageText()).not.toContain('Your payslip')
})

test('a write shows its result, or names what failed', async () => {
  await workAsEditor()
  await press('Copy Your payslip')
  await answerAll('copy', 'fail')
  expect(pageText()).toContain('Couldn’t copy “Your payslip”')
  for (const reload of sent('messages')) await reload.reply()
  await press('Copy Your payslip')
  await answerAll('copy')
  for (const reload of sent('messages')) await reload.reply()
  expect(pageText()).toContain('Copy of Your payslip')
  expect(pageText()).not.toContain('Couldn’t')
})

test.for([
  ['succeeds', 'reply'],
  ['fails', 'fail'],
] as const)('a write that %s after sign-out shows the next user nothing', async ([, outcome]) => {
  await workAsEditor()
  await press('Copy Your payslip')
  await press('Sign out')
  await press('Sign in as Reviewer')
  await answerAll('messages of Reviewer')
  await answerAll('copy for Editor', outcome)
  expect(pageText()).toContain('Style guide')
  expect(pageText()).not.toContain('Your payslip')
  expect(sent()).toEqual([])
})

test('a session that expires while no tab is open leaves no draft', async () => {
  await workAsEditor()
  otherTab.expireSession()
  await openPage()
  expect(storedText()).not.toContain('A secret')
  await press('Sign in as Reviewer')
  await expectFreshStart('Reviewer')
})

test('signing out in another tab clears this one', async () => {
  await workAsEditor()
  await inOtherTab(otherTab.signOut)
  expect(pageText()).toContain('Sign in as Reviewer')
  // A tab that still held the draft could store it again with its next change.
  await press('Dark theme')
  expect(storedText()).not.toContain('A secret')
})

test('a change of user in another tab is followed, though this one never saw the sign-out', async () => {
  await workAsEditor()
  await inOtherTab(() => otherTab.signIn('Reviewer'))
  await expectFreshStart('Reviewer')
  expect(storedText()).not.toContain('A secret')
})

test('the next user gets a new field, because Ctrl+Z in the old one brings its text back', async () => {
  await workAsEditor()
  const field = control('Draft')
  await inOtherTab(() => otherTab.signIn('Reviewer'))
  expect(control('Draft') === field).toBe(false)
})

test('a tab that slept through a change of user keeps the new user’s draft', async () => {
  const reviewers = await storedByReviewer()
  await workAsEditor()
  await inOtherTab(() => restore(reviewers))
  expect(control('Draft').value).toBe('Looks good')
  expect(storedItems()).toEqual(reviewers)
})

test('a tab that has not yet heard of a change of user stores nothing', async () => {
  const reviewers = await storedByReviewer()
  await workAsEditor()
  restore(reviewers)
  await fill('Draft', 'A secret, still')
  expect(storedItems()).toEqual(reviewers)
})

test('a filter does not erase the draft that another tab typed', async () => {
  await workAsEditor()
  const typed = storedItems()
  await fill('Draft', '')
  await inOtherTab(() => restore(typed))
  await press('Unread only')
  await openPage()
  expect(control('Draft').value).toBe('A secret')
})

test('with storage full, the page works, says so, and signs out', async () => {
  await workAsEditor()
  fillStorage('localStorage')
  await openPage()
  await answerAll('messages of Editor')
  await fill('Draft', 'A secret, longer')
  expect(control('Draft').value).toBe('A secret, longer')
  expect(pageText()).toContain('Storage is full')
  await press('Dark theme')
  expect(control('Dark theme').checked).toBe(true)
  await press('Sign out')
  expect(pageText()).toContain('Sign in as Reviewer')
  expect(storedText()).not.toContain('A secret')
})

test('the theme stays', async () => {
  await workAsEditor()
  await press('Dark theme')
  await press('Sign out')
  expect(control('Dark theme').checked).toBe(true)
  await openPage()
  expect(control('Dark theme').checked).toBe(true)
})

test('the theme that another tab chose stays when it signs out', async () => {
  await workAsEditor()
  await press('Dark theme')
  const dark = storedItems()
  await press('Dark theme')
  await inOtherTab(() => restore(dark))
  await inOtherTab(otherTab.signOut)
  await openPage()
  expect(control('Dark theme').checked).toBe(true)
})

test('a failed load can be retried', async () => {
  await openPage()
  await press('Sign in as Editor')
  await answerAll('messages', 'fail')
  await press('Retry')
  await answerAll('messages')
  expect(pageText()).toContain('Your payslip')
  expect(pageText()).not.toContain('Couldn’t')
})
