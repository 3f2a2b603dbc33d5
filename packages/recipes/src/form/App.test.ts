import {
  answerAll,
  control,
  fill,
  openPage,
  pageText,
  press,
  sent,
  type,
} from '@state-lab/recipes/testing'
import { expect, test } from 'vitest'

const values = () => ['Name', 'Colour', 'Shelf'].map((label) => control(label).value)
const saves = () => sent('save').map(({ name }) => name)
const canSave = () => !control('Save').disabled

/** Answers the reads that a version makes or not, as its cache decides. Checks after each. */
async function answerAnyReads(check = () => {}) {
  for (let [read] = sent('read'); read; [read] = sent('read')) {
    await read.reply()
    check()
  }
}

async function pressAndRead(button: string) {
  await press(button)
  await answerAnyReads()
}

async function openForm() {
  await openPage()
  await answerAnyReads()
  return (await import('@state-lab/recipes/form')).changeElsewhere
}

test('a refetch keeps what was typed, and untouched fields follow it', async () => {
  const changeElsewhere = await openForm()
  await fill('Name', 'Teapot')
  changeElsewhere(1, { name: 'Urn', shelf: 'C3' })
  await press('Refresh')
  await fill('Colour', 'Blue')
  await answerAnyReads()
  expect(values()).toEqual(['Teapot', 'Blue', 'C3'])
})

test('only changed fields are sent', async () => {
  const changeElsewhere = await openForm()
  expect(canSave()).toBe(false)
  await fill('Name', 'Teapot')
  changeElsewhere(1, { shelf: 'C3' })
  await press('Save')
  expect(saves()).toEqual(['save 1 {"name":"Teapot"}'])
  await answerAll('save')
  expect([values(), canSave()]).toEqual([['Teapot', 'Red', 'C3'], false])
})

test('an emptied field stays empty, and is sent', async () => {
  await openForm()
  await fill('Colour', '')
  expect(values()).toEqual(['Kettle', '', 'A1'])
  await press('Save')
  expect(saves()).toEqual(['save 1 {"colour":""}'])
})

test('a field that is typed back counts as untouched', async () => {
  const changeElsewhere = await openForm()
  await fill('Shelf', 'A12')
  await fill('Shelf', 'A1')
  expect(canSave()).toBe(false)
  changeElsewhere(1, { shelf: 'C3' })
  await pressAndRead('Refresh')
  expect([values(), canSave()]).toEqual([['Kettle', 'Red', 'C3'], false])
})

test('a saved field shows what the server made of it, and follows it again', async () => {
  const changeElsewhere = await openForm()
  await fill('Name', ' Teapot ')
  await press('Save')
  await answerAll('save')
  expect(control('Name').value).toBe('Teapot')
  await answerAnyReads()
  changeElsewhere(1, { name: 'Urn' })
  await pressAndRead('Refresh')
  expect(control('Name').value).toBe('Urn')
})

test('typing during a save survives the reply', async () => {
  await openForm()
  await fill('Name', 'Tea')
  await fill('Shelf', 'C3')
  await press('Save')
  await type('Name', 'pot')
  await fill('Colour', 'Blue')
  expect(canSave()).toBe(false)
  await answerAll('save')
  await answerAnyReads()
  expect(values()).toEqual(['Teapot', 'Blue', 'C3'])
  await press('Save')
  expect(saves()).toEqual(['save 1 {"name":"Teapot","colour":"Blue"}'])
})

test('a field that is typed back during a save stays so', async () => {
  await openForm()
  await fill('Name', 'Teapot')
  await press('Save')
  await fill('Name', 'Kettle')
  await answerAll('save')
  await answerAnyReads()
  expect([control('Name').value, canSave()]).toEqual(['Kettle', true])
})

test('a refetch that was read before the save does not take it back', async () => {
  await openForm()
  await fill('Name', 'Teapot')
  await press('Refresh')
  for (const read of sent('read')) read.arrive()
  await press('Save')
  await answerAll('save')
  await answerAnyReads(() => expect(control('Name').value).toBe('Teapot'))
  expect(pageText()).not.toContain('Couldn’t')
})

test('a slow reply to a save does not hide a later change', async () => {
  const changeElsewhere = await openForm()
  await fill('Name', 'Teapot')
  await press('Save')
  for (const save of sent('save')) save.arrive()
  changeElsewhere(1, { shelf: 'C3' })
  await pressAndRead('Refresh')
  await answerAll('save')
  await answerAnyReads()
  expect(values()).toEqual(['Teapot', 'Red', 'C3'])
})

test('a failed save or refetch says so, and keeps what was typed', async () => {
  await openForm()
  await fill('Name', 'Teapot')
  await press('Save')
  await answerAll('save', 'fail')
  await answerAnyReads()
  expect(pageText()).toContain('Couldn’t save product 1')
  await press('Refresh')
  await answerAll('read', 'fail')
  expect(pageText()).toContain('Couldn’t load')
  expect(values()).toEqual(['Teapot', 'Red', 'A1'])

  await press('Save')
  await answerAll('save')
  await answerAnyReads()
  expect(pageText()).not.toContain('Couldn’t')
  expect([values(), canSave()]).toEqual([['Teapot', 'Red', 'A1'], false])
})

test('another record starts a new form', async () => {
  await openForm()
  await fill('Name', 'Teapot')
  await pressAndRead('Product 1')
  expect(control('Name').value).toBe('Teapot')

  await press('Refresh')
  await press('Product 2')
  expect(document.querySelectorAll('main input')).toHaveLength(0)
  await answerAll('read 2')
  await answerAll('read 1')
  expect([values(), canSave()]).toEqual([['Lamp', 'White', 'B2'], false])
  await pressAndRead('Product 1')
  expect(values()).toEqual(['Kettle', 'Red', 'A1'])
})

test('a save’s reply leaves another record’s form alone', async () => {
  await openForm()
  await fill('Colour', 'Blue')
  await press('Save')
  await pressAndRead('Product 2')
  await fill('Colour', 'Blue')
  expect(canSave()).toBe(true)
  await answerAll('save')
  await answerAnyReads()
  expect([values(), canSave()]).toEqual([['Lamp', 'Blue', 'B2'], true])
  await pressAndRead('Product 1')
  expect(values()).toEqual(['Kettle', 'Blue', 'A1'])
})

test('a save shows on coming back before its reply', async () => {
  await openForm()
  await fill('Name', 'Teapot')
  await press('Save')
  await pressAndRead('Product 2')
  await pressAndRead('Product 1')
  await answerAll('save')
  expect(values()).toEqual(['Teapot', 'Red', 'A1'])
})

test('a save that fails after its form has closed says so', async () => {
  await openForm()
  await fill('Name', 'Teapot')
  await press('Save')
  await pressAndRead('Product 2')
  await answerAll('save', 'fail')
  expect(pageText()).toContain('Couldn’t save product 1')
})
