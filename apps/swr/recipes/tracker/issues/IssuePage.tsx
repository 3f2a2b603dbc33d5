import { LoadStatus } from '@state-lab/recipes/tracker/components/LoadStatus.tsx'
import { IssueDetails } from '@state-lab/recipes/tracker/issues/IssueDetails.tsx'
import { withPending } from '@state-lab/recipes/tracker/issues/pending.ts'
import { useParams } from 'react-router'
import { useIssue, usePending, useSaveStatus } from './queries.ts'

export function IssuePage() {
  const { issueId = '' } = useParams()
  const { data: issue, error, mutate } = useIssue(issueId)
  const pending = usePending()
  const save = useSaveStatus()
  return (
    <article>
      <LoadStatus loaded={!!issue} error={error} retry={mutate} />
      {issue && (
        <IssueDetails issue={withPending(issue, pending)} onSave={save} />
      )}
    </article>
  )
}
