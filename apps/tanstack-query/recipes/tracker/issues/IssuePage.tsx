import { IssueDetails } from '@state-lab/recipes/tracker/issues/IssueDetails.tsx'
import { withPending } from '@state-lab/recipes/tracker/issues/pending.ts'
import { useSuspenseQuery } from '@tanstack/react-query'
import { useParams } from 'react-router'
import { issueQuery, usePending, useSaveStatus } from './queries.ts'

export function IssuePage() {
  const { issueId = '' } = useParams()
  const { data: issue } = useSuspenseQuery(issueQuery(issueId))
  const pending = usePending()
  const save = useSaveStatus()
  return (
    <article>
      <IssueDetails issue={withPending(issue, pending)} onSave={save.mutate} />
    </article>
  )
}
