import { chargeCount, startPurchase } from '@state-lab/recipes/checkout'
import {
  answerAll,
  control,
  fill,
  fillStorage,
  openPage,
  pageText,
  perform,
  press,
  sent,
} from '@state-lab/recipes/testing'
import { fireEvent } from '@testing-library/react'
import { expect, test } from 'vitest'

const step = () => document.querySelector('h2')?.textContent

/** The second click of a double click, on whatever has taken the place of the first one's button. */
const secondClick = (name: string) => perform(() => fireEvent.click(control(name), { detail: 2 }))

async function reachReview() {
  await openPage()
  await fill('Street', '1 Main Street')
  await press('Next')
  await press('Express')
  await press('Next')
  expect(step()).toBe('Review')
}

test('Back keeps what was entered', async () => {
  await reachReview()
  await press('Back')
  expect(control('Express').checked).toBe(true)
  await press('Back')
  expect(control('Street').value).toBe('1 Main Street')
  await press('3. Review')
  expect(pageText()).toContain('Express delivery to 1 Main Street')
})

test('a step cannot be skipped', async () => {
  await openPage()
  await fill('Street', '  ')
  for (const button of ['Next', '2. Delivery', '3. Review']) await press(button)
  expect(step()).toBe('Address')
  await fill('Street', '1 Main Street')
  for (const button of ['3. Review', 'Next', 'Next', '3. Review']) await press(button)
  expect(step()).toBe('Delivery')
})

test('a step closes again when an earlier one is emptied', async () => {
  await reachReview()
  await press('1. Address')
  await fill('Street', '')
  await press('3. Review')
  expect(step()).toBe('Address')
})

test('while a payment is under way, nothing else can be done', async () => {
  await reachReview()
  for (const button of ['Pay', 'Pay', 'Back', '1. Address']) await press(button)
  expect([step(), sent('charge').length]).toEqual(['Review', 1])
})

test('a paid order is closed', async () => {
  await reachReview()
  await press('Pay')
  await answerAll('charge')
  expect(pageText()).toContain('Paid. Express delivery to 1 Main Street')
  expect(document.querySelector('button')).toBeNull()
})

test('after a failure the order can be changed and paid for', async () => {
  await reachReview()
  await press('Pay')
  await answerAll('charge', 'fail')
  expect(pageText()).toContain('Couldn’t confirm the payment')
  for (const button of ['Back', 'Standard', 'Next']) await press(button)
  expect(pageText()).not.toContain('Couldn’t')
  await press('Pay')
  await answerAll('charge')
  expect(pageText()).toContain('Paid. Standard delivery to 1 Main Street')
})

test('a retry after a lost reply does not pay twice', async () => {
  await reachReview()
  await press('Pay')
  for (const request of sent('charge')) request.arrive()
  await answerAll('charge', 'fail')
  await press('Pay')
  await answerAll('charge')
  expect(pageText()).toContain('Paid.')
  expect(chargeCount()).toBe(1)
})

test('a double click on Next neither chooses a delivery nor pays', async () => {
  await openPage()
  await fill('Street', '1 Main Street')
  await press('Next')
  await secondClick('Express')
  expect(control('Next').disabled).toBe(true)
  await press('Standard')
  await press('Next')
  await secondClick('Pay')
  expect([step(), sent('charge').length]).toEqual(['Review', 0])
})

test('a reload keeps what was entered', async () => {
  await reachReview()
  await openPage()
  expect(control('Street').value).toBe('1 Main Street')
  await press('3. Review')
  expect(pageText()).toContain('Express delivery to 1 Main Street')
})

test('a reload during a payment does not pay twice, even if nothing was kept', async () => {
  await reachReview()
  await press('Pay')
  const [first] = sent('charge')
  sessionStorage.clear()
  await reachReview()
  first?.arrive()
  expect(chargeCount()).toBe(1)
  await press('Pay')
  await answerAll('charge')
  expect(pageText()).toContain('Paid.')
  expect(chargeCount()).toBe(1)
})

test('a reload after a charge shows the receipt, and the next purchase starts empty', async () => {
  await reachReview()
  await press('Pay')
  for (const request of sent('charge')) request.arrive()
  await openPage()
  expect(pageText()).toContain('Paid. Express delivery to 1 Main Street')
  startPurchase()
  await openPage()
  expect(control('Street').value).toBe('')
})

test('full storage does not stop a payment', async () => {
  fillStorage('sessionStorage')
  await reachReview()
  await press('Pay')
  expect(sent('charge').length).toBe(1)
})
