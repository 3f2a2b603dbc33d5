// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { createElement } from 'react'
import { afterEach, expect, test } from 'vitest'
import { SECTIONS } from './index.ts'
import { Time } from './Time.tsx'

/** An app with toggle times, one from each page, and nothing else. */
function app(id, times) {
  const samples = times?.map((time) => [time])
  const toggle = { frame: samples, main: samples, script: samples }
  const timings = samples ? { 'all-1k': { toggle } } : {}
  return { id, label: id, libraries: [], stateLines: 100, timings, failures: {} }
}

const apps = [
  app('jotai'),
  app('context', [50, 51, 52]),
  app('use-reducer', [9, 10, 11]),
  app('zustand', [9, 10.5, 12]),
]

const rows = () => Array.from(document.querySelectorAll('tbody tr'), (row) => row.textContent)

afterEach(() => {
  cleanup()
  history.replaceState(null, '', '?')
})

test.each(SECTIONS)('$id copes with missing measurements, and with none', ({ Section }) => {
  for (const results of [{ apps }, { apps: [] }]) {
    const { container } = render(createElement(Section, { results }))
    expect(container.querySelector('table, .empty')).not.toBeNull()
    expect(container.innerHTML).not.toMatch(/NaN|undefined|Infinity/)
  }
})

test('times are sorted, with intervals, ties and the unmeasured last', () => {
  render(createElement(Time, { results: { apps } }))
  expect(rows()).toEqual([
    expect.stringMatching(/^use-reducer10.0 ms 9.0–11.0, lowest or tied.*baseline/),
    expect.stringMatching(/^zustand10.5 ms .*lowest or tied.*tie 1.05×/),
    expect.stringMatching(/^context51.0 ms 50.0–52.0slower 5.10×/),
    expect.stringMatching(/^jotainot measured/),
  ])

  fireEvent.click(screen.getByRole('button', { name: 'To the frame' }))
  expect(location.search).toBe('?sort=time&order=desc')
  expect(rows()[0]).toMatch(/^context/)
  expect(rows()[3]).toMatch(/^jotai/)
})
