import { SAMPLES, storeText, storeVersion } from '@state-lab/recipes/stored'
import {
  answerAll,
  control,
  fill,
  inOtherTab,
  openPage,
  pageText,
  press,
  sent,
  storedItems,
  wait,
} from '@state-lab/recipes/testing'
import { expect, test, vi } from 'vitest'

const NOT_STORED = 'Your changes are not being stored'
const DEFAULTS = ['', false, false]

const shown = () => [
  control('Display name').value,
  control('Dark theme').checked,
  control('Large text').checked,
]

const storeEdit = () => storeVersion(3, { displayName: 'Lark', theme: 'light', largeText: false })

async function openSettings() {
  await openPage()
  await answerAll('read')
}

async function expectEditsNotStored() {
  const before = storedItems()
  await fill('Display name', 'Early bird')
  expect(control('Display name').value).toBe('Early bird')
  expect(storedItems()).toEqual(before)
  expect(pageText()).toContain(NOT_STORED)
}

test('a first visit has the defaults, and a reload keeps changes', async () => {
  await openSettings()
  expect(shown()).toEqual(DEFAULTS)
  await fill('Display name', 'Early bird')
  await press('Large text')
  await openSettings()
  expect(shown()).toEqual(['Early bird', false, true])
  expect(pageText()).not.toContain(NOT_STORED)
})

test.for(['Version 1', 'Version 2'] as const)('%s opens as version 3', async (sample) => {
  SAMPLES[sample]()
  await openSettings()
  expect(shown()).toEqual(['Night owl', true, false])
  // A migration that ran again on its own result would undo this.
  await press('Large text')
  await openSettings()
  expect(shown()).toEqual(['Night owl', true, true])
})

test('nothing is shown or written before the read, however slow it is', async () => {
  SAMPLES['Version 1']()
  const before = storedItems()
  await openPage()
  await wait(60_000)
  expect(pageText()).toContain('Loading…')
  expect(document.querySelector('input')).toBeNull()
  expect(storedItems()).toEqual(before)
  await answerAll('read')
  expect(shown()).toEqual(['Night owl', true, false])
})

test('opening the page writes nothing', async () => {
  SAMPLES['Version 1']()
  await openPage()
  for (const read of sent('read')) read.arrive()
  // Another tab's edit, which this one has not heard of yet.
  storeEdit()
  const edited = storedItems()
  await answerAll('read')
  expect(storedItems()).toEqual(edited)
})

test('another tab’s edit during the read wins over the read', async () => {
  SAMPLES['Version 1']()
  await openPage()
  for (const read of sent('read')) read.arrive()
  await inOtherTab(storeEdit)
  await answerAll('read')
  expect(shown()).toEqual(['Lark', false, false])
})

test('another tab’s edit is shown, and survives an edit in this one', async () => {
  await openSettings()
  await inOtherTab(storeEdit)
  expect(shown()).toEqual(['Lark', false, false])
  await press('Large text')
  await openSettings()
  expect(shown()).toEqual(['Lark', false, true])
})

test('a newer version is not overwritten', async () => {
  SAMPLES['Version 4']()
  const before = storedItems()
  await openSettings()
  expect(shown()).toEqual(DEFAULTS)
  expect(storedItems()).toEqual(before)
  await expectEditsNotStored()
})

test('a newer version that another tab stores later is not overwritten, and the form stays', async () => {
  SAMPLES['Version 2']()
  await openSettings()
  await inOtherTab(SAMPLES['Version 4'])
  expect(shown()).toEqual(['Night owl', true, false])
  await expectEditsNotStored()
})

test('a newer version that is stored during the read is not overwritten', async () => {
  await openPage()
  for (const read of sent('read')) read.arrive()
  await inOtherTab(SAMPLES['Version 4'])
  await answerAll('read')
  await expectEditsNotStored()
})

test('what could not be read is not overwritten', async () => {
  SAMPLES['Version 1']()
  const before = storedItems()
  await openPage()
  await answerAll('read', 'fail')
  expect(storedItems()).toEqual(before)
  await expectEditsNotStored()
})

test('damage gives the defaults, and changes are stored again', async () => {
  const wrongTypes = () => storeVersion(3, { displayName: 7, theme: null, largeText: 'yes' })
  for (const damage of [SAMPLES.Damage, () => storeText('null'), wrongTypes]) {
    damage()
    await openSettings()
    expect(shown()).toEqual(DEFAULTS)
    await press('Dark theme')
    await openSettings()
    expect(shown()).toEqual(['', true, false])
  }
})

test.for([
  ['text', '{"state":{"displayNa'],
  ['field', '{"state":{"displayName":["Owl"]},"version":3}'],
] as const)('a damaged %s is copied once before it is replaced', async ([, text]) => {
  storeText(text)
  await openSettings()
  await press('Dark theme')
  await press('Large text')
  const { settings, ...copies } = storedItems()
  expect(settings).toContain('dark')
  expect(Object.values(copies)).toEqual([text])
})

test('damaged data stays if it cannot be copied', async () => {
  SAMPLES.Damage()
  await openSettings()
  const { asyncStorage } = await import('@state-lab/recipes/stored')
  vi.spyOn(asyncStorage, 'setItem').mockImplementation(async (key, text) => {
    if (key !== 'settings') throw new Error('The storage is full.')
    storeText(text)
  })
  await expectEditsNotStored()
})

test('a write that fails is reported', async () => {
  await openSettings()
  const { asyncStorage } = await import('@state-lab/recipes/stored')
  vi.spyOn(asyncStorage, 'setItem').mockRejectedValue(new Error('The storage is full.'))
  await expectEditsNotStored()
})
