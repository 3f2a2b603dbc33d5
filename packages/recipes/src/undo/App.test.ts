import { control, openPage, perform, press, type } from '@state-lab/recipes/testing'
import { expect, test } from 'vitest'

const notes = () =>
  Array.from(document.querySelectorAll<HTMLInputElement>('li input:not([type])'), (i) => i.value)

const keys = (key: string, held: KeyboardEventInit = {}) =>
  new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...held })
const ctrlZ = () => keys('z', { ctrlKey: true })
const menu = (inputType: string) =>
  new InputEvent('beforeinput', { inputType, bubbles: true, cancelable: true })

/** Says whether the page kept the browser from acting on the event. */
async function isTaken(event: Event, target: Element = control('Note 2')) {
  await perform(() => target.dispatchEvent(event))
  return event.defaultPrevented
}

test('adding and deleting can be undone and redone', async () => {
  await openPage()
  expect([control('Undo').disabled, control('Redo').disabled]).toEqual([true, true])
  await press('Add note')
  await press('Select note 1')
  await press('Delete selected')
  expect(notes()).toEqual(['Eggs', ''])
  await press('Undo')
  expect(notes()).toEqual(['Milk', 'Eggs', ''])
  await press('Redo')
  expect(notes()).toEqual(['Eggs', ''])
  expect([control('Redo').disabled, control('Delete selected').disabled]).toEqual([true, true])
})

test('typing in one note is one step', async () => {
  await openPage()
  await type('Note 1', ', oat')
  await type('Note 2', ' × 6')
  await press('Undo')
  expect(notes()).toEqual(['Milk, oat', 'Eggs'])
  await press('Undo')
  expect([notes(), control('Undo').disabled]).toEqual([['Milk', 'Eggs'], true])
  await press('Redo')
  expect(notes()).toEqual(['Milk, oat', 'Eggs'])
})

test('typing after an undo, a redo or another edit is a new step', async () => {
  await openPage()
  await type('Note 1', 'a')
  await press('Add note')
  await type('Note 1', 'b')
  await press('Undo')
  await press('Redo')
  await type('Note 1', 'c')
  await press('Undo')
  await type('Note 1', 'd')
  await press('Undo')
  expect(notes()).toEqual(['Milkab', 'Eggs', ''])
  await press('Undo')
  expect(notes()).toEqual(['Milka', 'Eggs', ''])
})

test('a new edit drops the redo', async () => {
  await openPage()
  await press('Add note')
  await press('Undo')
  await type('Note 1', '!')
  expect(control('Redo').disabled).toBe(true)
  await press('Undo')
  await press('Redo')
  expect([notes(), control('Redo').disabled]).toEqual([['Milk!', 'Eggs'], true])
})

test('the history holds 20 steps', async () => {
  await openPage()
  for (let step = 0; step < 22; step++) await press('Add note')
  for (let step = 0; step < 20; step++) await press('Undo')
  expect([notes().length, control('Undo').disabled]).toEqual([4, true])
})

test('the selection is not part of the history', async () => {
  await openPage()
  await press('Select note 1')
  expect(control('Undo').disabled).toBe(true)
  await press('Add note')
  await press('Select note 2')
  await press('Undo')
  expect([notes().length, control('Select note 2').checked]).toEqual([2, true])
  await press('Select note 1')
  await press('Redo')
  expect([notes().length, control('Select note 1').checked]).toEqual([3, true])
})

test('Ctrl+Z and the Undo button share one history', async () => {
  await openPage()
  await press('Add note')
  await type('Note 1', 'a')
  await type('Note 2', 'b')
  expect([await isTaken(ctrlZ()), await isTaken(ctrlZ())]).toEqual([true, true])
  expect(notes()).toEqual(['Milk', 'Eggs', ''])
  await press('Undo')
  expect(notes()).toEqual(['Milk', 'Eggs'])

  // With nothing left to undo, the browser still has its own steps.
  expect(await isTaken(ctrlZ(), document.body)).toBe(true)
  await press('Redo')
  expect(notes()).toEqual(['Milk', 'Eggs', ''])
})

test('so do the other shortcuts, and the browser’s menus', async () => {
  await openPage()
  await type('Note 1', '!')
  for (const [undo, redo] of [
    [ctrlZ(), keys('Z', { ctrlKey: true, shiftKey: true })],
    [keys('z', { metaKey: true }), keys('z', { metaKey: true, shiftKey: true })],
    [keys('я', { ctrlKey: true, code: 'KeyZ' }), keys('y', { ctrlKey: true })],
    [menu('historyUndo'), menu('historyRedo')],
  ] as const) {
    expect([await isTaken(undo), notes()[0]]).toEqual([true, 'Milk'])
    expect([await isTaken(redo), notes()[0]]).toEqual([true, 'Milk!'])
  }
  expect([await isTaken(menu('historyRedo')), notes()[0]]).toEqual([true, 'Milk!'])
})

test('other keys, and fields outside the notes, are left to the browser', async () => {
  await openPage()
  await type('Note 1', '!')
  const outside = document.body.appendChild(document.createElement('input'))
  const taken = [
    await isTaken(keys('z')),
    await isTaken(keys('ż', { ctrlKey: true, altKey: true, code: 'KeyZ' })),
    await isTaken(keys('z', { ctrlKey: true, isComposing: true })),
    await isTaken(ctrlZ(), outside),
  ]
  outside.remove()
  expect([taken, notes()[0]]).toEqual([[false, false, false, false], 'Milk!'])
})
