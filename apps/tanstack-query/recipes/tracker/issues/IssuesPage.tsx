import { IssueList } from '@state-lab/recipes/tracker/issues/IssueList.tsx'
import { NewIssue } from '@state-lab/recipes/tracker/issues/NewIssue.tsx'
import { withPending } from '@state-lab/recipes/tracker/issues/pending.ts'
import { useSuspenseQuery } from '@tanstack/react-query'
import { useParams } from 'react-router'
import {
  issuesQuery,
  useCreateIssue,
  usePending,
  useSaveStatus,
} from './queries.ts'
import { useSelection } from './selection.ts'

export function IssuesPage() {
  const { projectId = '' } = useParams()
  const { data: issues } = useSuspenseQuery(issuesQuery(projectId))
  const pending = usePending()
  const create = useCreateIssue()
  const save = useSaveStatus()
  const { ids, toggle } = useSelection()
  return (
    <>
      <h1>Issues</h1>
      <NewIssue
        onCreate={(title) => create.mutateAsync({ projectId, title })}
      />
      <IssueList
        issues={issues.map((issue) => withPending(issue, pending))}
        selected={ids}
        onToggle={toggle}
        onSave={save.mutate}
      />
    </>
  )
}
