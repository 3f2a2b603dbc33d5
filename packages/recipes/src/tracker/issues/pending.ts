// A change is an issue with its new status. Until the server answers, it is kept apart from the
// server's data and laid over it. No refetch can wipe it out, and dropping it is the rollback.
import { toast } from 'sonner'
import { failureOf, type Issue, type Project } from '../api.ts'

export type ShownIssue = Issue & { saving: boolean }

export function withPending(issue: Issue, pending: Issue[]): ShownIssue {
  const change = pending.find(({ id }) => id === issue.id)
  return { ...issue, status: change?.status ?? issue.status, saving: change !== undefined }
}

/** The project with these changes counted in. */
export function withCount(project: Project, changes: Issue[]): Project {
  const openCount = changes
    .filter(({ projectId }) => projectId === project.id)
    .reduce((count, { status }) => count + (status === 'open' ? 1 : -1), project.openCount)
  return { ...project, openCount }
}

export function reportFailure({ title, status }: Issue, error: unknown) {
  const verb = status === 'open' ? 'reopen' : 'close'
  toast.error(`Could not ${verb} “${title}”. ${failureOf(error).message}`)
}
