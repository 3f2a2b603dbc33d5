/** For a tracker fork that has followed its README's "Add a third entity". */
export const COMMENTS_TEST = `import { act, render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { MemoryRouter } from 'react-router'
import { expect, test } from 'vitest'
import { App } from './App.tsx'
import { readDb } from './mocks/db.ts'

test('a comment is refused or saved, and belongs to its issue', async () => {
  const page = <MemoryRouter initialEntries={['/issues/2']}><App /></MemoryRouter>
  await act(async () => render(page))
  const field = await screen.findByLabelText('New comment')
  await userEvent.type(field, ' {Enter}')
  await screen.findByText('Write something.')

  await userEvent.type(field, 'On it{Enter}')
  expect((await screen.findByText('On it')).closest('ul')).toHaveAccessibleName('Comments')
  expect(readDb().comments).toMatchObject([{ issueId: '2', text: 'On it' }])
})
`
