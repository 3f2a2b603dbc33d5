import { http, HttpResponse } from 'msw'
import { API_URL, type Failure, type Issue } from '../api.ts'
import { readDb, writeDb } from './db.ts'

type Params = { id: string }

const refuse = (status: number, failure: Failure) => HttpResponse.json(failure, { status })
const notFound = (what: string) => refuse(404, { message: `There is no such ${what}.` })
const invalid = (fields: Record<string, string>) => refuse(422, { message: 'Not saved.', fields })

export const handlers = [
  http.get(`${API_URL}/projects`, () => {
    const { projects, issues } = readDb()
    const open = issues.filter(({ status }) => status === 'open')
    return HttpResponse.json(
      projects.map((project) => ({
        ...project,
        openCount: open.filter(({ projectId }) => projectId === project.id).length,
      })),
    )
  }),

  http.get<Params>(`${API_URL}/projects/:id/issues`, ({ params }) => {
    const { projects, issues } = readDb()
    if (!projects.some(({ id }) => id === params.id)) return notFound('project')
    return HttpResponse.json(issues.filter(({ projectId }) => projectId === params.id))
  }),

  http.post<Params, Pick<Issue, 'title'>>(
    `${API_URL}/projects/:id/issues`,
    async ({ params, request }) => {
      const title = (await request.json()).title.trim()
      const db = readDb()
      if (!db.projects.some(({ id }) => id === params.id)) return notFound('project')
      if (!title) return invalid({ title: 'Enter a title.' })
      if (db.issues.some((issue) => issue.projectId === params.id && issue.title === title)) {
        return invalid({ title: 'Another issue has this title.' })
      }
      const id = String(db.issues.length + 1)
      const issue: Issue = { id, projectId: params.id, title, status: 'open' }
      db.issues.push(issue)
      writeDb(db)
      return HttpResponse.json(issue, { status: 201 })
    },
  ),

  http.get<Params>(`${API_URL}/issues/:id`, ({ params }) => {
    const issue = readDb().issues.find(({ id }) => id === params.id)
    return issue ? HttpResponse.json(issue) : notFound('issue')
  }),

  http.patch<Params, Pick<Issue, 'status'>>(
    `${API_URL}/issues/:id`,
    async ({ params, request }) => {
      const { status } = await request.json()
      const db = readDb()
      const issue = db.issues.find(({ id }) => id === params.id)
      if (!issue) return notFound('issue')
      if (issue.title.includes('rollback')) return refuse(409, { message: 'It is locked.' })
      issue.status = status
      writeDb(db)
      return HttpResponse.json(issue)
    },
  ),
]
