// Does what a fork's README says in its three recipes, to the letter. Each app's `test:fork` also
// makes the edits, and checks the types.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { findApp } from '@state-lab/catalog'
import { expect, test } from 'vitest'
import { linkedFork } from './linked-fork.ts'
import { followRecipe } from './recipe.ts'
import { tempFolder } from './support.ts'

const IN_THE_PAGE = `import { fireEvent, screen, waitFor } from '@testing-library/dom'
import { expect, test } from 'vitest'

test('a due date is shown and saved', { timeout: 60_000 }, async () => {
  document.body.innerHTML = '<div id="root"></div>'
  history.replaceState(null, '', '?backend=memory&tasks=1')
  await import('./main.tsx')
  fireEvent.click(await screen.findByText('Detailed', {}, { timeout: 10_000 }))
  const input = await screen.findByLabelText(/^Due date of/, {}, { timeout: 10_000 })
  // The year is typed digit by digit.
  fireEvent.change(input, { target: { value: '0002-03-01' } })
  expect(screen.getByRole('listitem').getAttribute('aria-busy')).toBe('false')
  fireEvent.change(input, { target: { value: '2027-03-01' } })
  fireEvent.focusOut(input)
  await waitFor(() => expect(window.taskBackend.tasks()[0].dueDate).toBe('2027-03-01'), { timeout: 10_000 })
  expect(screen.getByLabelText(/^Due date of/).value).toBe('2027-03-01')
})
`

const PLAIN_RENDERS = `import { render, screen } from '@testing-library/react'
import { expect, test } from 'vitest'

test.each([1, 2])('test %i finds nothing of another', () => {
  expect([localStorage.length, location.search]).toEqual([0, ''])
  render(<h1>Hello</h1>)
  expect(screen.getAllByRole('heading')).toHaveLength(1)
  localStorage.setItem('left', 'over')
  history.replaceState(null, '', '?left=over')
})
`

const ON_THE_SERVER = `import { expect, test } from 'vitest'
import { serve, write } from './test/support.ts'

test('a due date is stored', async () => {
  const { backend } = await serve({ seed: 1 })
  await write(backend, { type: 'update', ids: ['sample-1'], patch: { dueDate: '2027-03-01' } })
  await write(backend, { type: 'add', tasks: [{ title: 'New', dueDate: '2027-04-01' }] })
  const { tasks } = await backend.list()
  expect(tasks.map(({ dueDate }) => dueDate)).toEqual(['2027-03-01', '2027-04-01'])
})
`

// MobX is the app whose state code lists a task's fields.
test.each([
  ['mobx', 'full'],
  ['zustand', 'rest'],
])('the recipe works in the %s fork of kind %s', { timeout: 600_000 }, async (id, kind) => {
  const dir = tempFolder()
  const { run } = await linkedFork(findApp(id), kind, dir)
  followRecipe(dir, 'Add a preference')
  followRecipe(dir, 'Add a filter')
  const commands = followRecipe(dir)
  expect(commands).toEqual(
    expect.arrayContaining(['npm run typecheck', 'npm test', 'npm run lint']),
  )

  // An ordinary edit of the settings, which no test of the fork's may mind.
  if (kind === 'rest') {
    const config = join(dir, 'src/rest/config.ts')
    writeFileSync(config, readFileSync(config, 'utf8').replace("'createdAt'", "'created_at'"))
  }
  for (const command of commands) {
    if (command === 'npm test') {
      writeFileSync(join(dir, 'src/due-date.test.tsx'), IN_THE_PAGE)
      writeFileSync(join(dir, 'src/plain.test.tsx'), PLAIN_RENDERS)
      if (kind === 'full') writeFileSync(join(dir, 'server/due-date.test.ts'), ON_THE_SERVER)
      await run('npm', 'run', 'format')
    }
    await run(...command.split(' '))
  }
})
