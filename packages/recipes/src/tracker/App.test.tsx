import { act, render, screen, waitFor, within } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { http, HttpResponse } from 'msw'
import { BrowserRouter } from 'react-router'
import { expect, onTestFinished, test, vi } from 'vitest'
import { API_URL } from './api.ts'
import { App } from './App.tsx'
import { hold, server } from './test/setup.ts'

// A page that suspends in `use` goes on only if it did so in an awaited `act`.
async function open(path: string) {
  history.replaceState(null, '', path)
  await act(async () => render(<App />, { wrapper: BrowserRouter, reactStrictMode: true }))
  await screen.findByText('Website')
}

const click = async (text: string) => userEvent.click(await screen.findByText(text))
const select = async (title: string) =>
  userEvent.click(await screen.findByLabelText(`Select ${title}`))

/** The list item that holds this text. */
const row = (text: string) => screen.getByText(text).closest('li')
const saved = (title: string) =>
  waitFor(() => expect(row(title)).toHaveAttribute('aria-busy', 'false'))
/** A library may update the count a few milliseconds after the page that was clicked. */
const countBecomes = (text: string) =>
  waitFor(() => expect(row('Website')).toHaveTextContent(text), { timeout: 500 })

test('the projects lead to their issues, and the filter is in the URL', async () => {
  await open('/')
  expect(row('Website')).toHaveTextContent('3 open')
  expect(row('Mobile app')).toHaveTextContent('1 open')

  await click('Website')
  await userEvent.selectOptions(await screen.findByLabelText('Status'), 'closed')
  expect(location.pathname + location.search).toBe('/projects/1?status=closed')
  const issues = within(screen.getByRole('list', { name: 'Issues' }))
  // The router navigates in a transition, so the list follows the URL a moment later.
  await waitFor(() =>
    expect(issues.getByRole('listitem')).toHaveTextContent('Renew the domain closed'),
  )
})

test('a new issue waits for the server, which may refuse its title', async () => {
  await open('/projects/2')
  const title = await screen.findByLabelText('New issue')
  await userEvent.type(title, 'Support dark mode{Enter}')
  await waitFor(() => expect(title).toHaveAccessibleDescription('Another issue has this title.'))

  const create = hold('post', '/projects/2/issues')
  await userEvent.type(title, ' too{Enter}')
  expect(screen.getByText('Create')).toBeDisabled()
  expect(location.pathname).toBe('/projects/2')

  await create.answer()
  await screen.findByRole('heading', { name: 'Support dark mode too' })
  expect(location.pathname).toBe('/issues/6')
  await waitFor(() => expect(row('Mobile app')).toHaveTextContent('2 open'))
  await click('All issues')
  await screen.findByLabelText('Select Support dark mode too')
})

test('closing changes the page, the list and the count at once, and a failure undoes all three', async () => {
  await open('/issues/1')
  const save = hold('patch', '/issues/1')
  await click('Close issue')
  await screen.findByText('This issue is closed.')
  await countBecomes('2 open')

  // The list is first loaded now, from a server that still has the issue open.
  await click('All issues')
  await screen.findByLabelText('Status')
  expect(row('Fix the footer')).toHaveTextContent('closed')

  save.fail()
  await screen.findByText('Could not close “Fix the footer”. Try later.')
  await saved('Fix the footer')
  expect(row('Fix the footer')).toHaveTextContent('open')
  expect(row('Website')).toHaveTextContent('3 open')
  await click('Fix the footer')
  await screen.findByText('This issue is open.')
})

test('a list that was read before a save does not undo it', async () => {
  await open('/issues/1')
  const save = hold('patch', '/issues/1')
  const list = hold('get', '/projects/1/issues')
  await click('Close issue')
  await click('All issues')
  await list.arrive()
  history.back()
  await save.answer()
  await waitFor(() => expect(screen.getByText('Reopen issue')).toBeEnabled())

  await list.answer()
  await click('All issues')
  await screen.findByLabelText('Status')
  expect(row('Fix the footer')).toHaveTextContent('closed')
})

test('a count is not changed twice when it is read during a save', async () => {
  await open('/projects/1')
  const save = hold('patch', '/issues/1')
  await select('Fix the footer')
  await click('Close 1 selected')
  await save.arrive()

  // Creating an issue loads the counts again.
  const counts = hold('get', '/projects')
  await userEvent.type(screen.getByLabelText('New issue'), 'Logo{Enter}')
  await screen.findByRole('heading', { name: 'Logo' })
  await counts.answer()
  await click('All issues')
  await screen.findByLabelText('Select Logo')
  expect(row('Website')).toHaveTextContent('3 open')

  await save.answer()
  await saved('Fix the footer')
  expect(row('Website')).toHaveTextContent('3 open')
})

test('when one of several changes fails, only that one is undone', async () => {
  await open('/projects/1')
  const [first, second] = [hold('patch', '/issues/1'), hold('patch', '/issues/2')]
  await select('Fix the footer')
  await select('Add a sitemap')
  await click('Close 2 selected')
  await waitFor(() => expect(row('Add a sitemap')).toHaveTextContent('closed'))
  await countBecomes('1 open')

  first.fail()
  await saved('Fix the footer')
  expect(row('Fix the footer')).toHaveTextContent('open')
  expect(row('Add a sitemap')).toHaveTextContent('closed')
  expect(row('Website')).toHaveTextContent('2 open')

  await second.answer()
  await saved('Add a sitemap')
  expect(row('Add a sitemap')).toHaveTextContent('closed')
  expect(row('Website')).toHaveTextContent('2 open')
})

test('a change whose reply is lost ends as the server has it', async () => {
  await open('/issues/3')
  const save = hold('patch', '/issues/3')
  await click('Reopen issue')
  await save.arrive()
  expect(await screen.findByText('Close issue')).toBeDisabled()
  await countBecomes('4 open')

  save.fail()
  await screen.findByText(/Could not reopen/)
  await waitFor(() => {
    expect(screen.getByText('Close issue')).toBeEnabled()
    expect(row('Website')).toHaveTextContent('4 open')
  })
})

test('the selection survives a visit to another page', async () => {
  await open('/projects/1?status=open')
  await select('Add a sitemap')
  expect(screen.queryByText('Renew the domain')).not.toBeInTheDocument()
  await click('Fix the footer')
  await click('All issues')
  expect(await screen.findByLabelText('Select Add a sitemap')).toBeChecked()
})

test('a reply of the wrong shape is named, and the page can be tried again', async () => {
  // React logs the errors that a boundary catches.
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  server.use(http.get(`${API_URL}/issues/1`, () => HttpResponse.json({ id: 1, projectId: 1 })))
  await open('/issues/1')
  expect(await screen.findByRole('alert')).toHaveTextContent(/GET \/issues\/1.*title/)

  server.resetHandlers()
  await click('Try again')
  await screen.findByRole('heading', { name: 'Fix the footer' })
})
