import type { Issue, Project } from '../api.ts'

type Db = {
  projects: Omit<Project, 'openCount'>[]
  issues: Issue[]
}

const seed: Db = {
  projects: [
    { id: '1', name: 'Website' },
    { id: '2', name: 'Mobile app' },
  ],
  issues: [
    { id: '1', projectId: '1', title: 'Fix the footer', status: 'open' },
    { id: '2', projectId: '1', title: 'Add a sitemap', status: 'open' },
    { id: '3', projectId: '1', title: 'Renew the domain', status: 'closed' },
    { id: '4', projectId: '1', title: 'Close me to see a rollback', status: 'open' },
    { id: '5', projectId: '2', title: 'Support dark mode', status: 'open' },
  ],
}

// The data is stored, so that a new issue's page survives a reload. Editing the seed starts afresh.
export function readDb(): Db {
  const stored = JSON.parse(localStorage.getItem('mock-api') ?? '{}')
  return JSON.stringify(stored.seed) === JSON.stringify(seed) ? stored.db : structuredClone(seed)
}

export function writeDb(db: Db) {
  localStorage.setItem('mock-api', JSON.stringify({ seed, db }))
}
