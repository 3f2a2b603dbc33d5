import { LoadStatus } from '@state-lab/recipes/tracker/components/LoadStatus.tsx'
import { IssueDetails } from '@state-lab/recipes/tracker/issues/IssueDetails.tsx'
import { withPending } from '@state-lab/recipes/tracker/issues/pending.ts'
import { useParams } from 'react-router'
import { useAppSelector } from '../store.ts'
import { useGetIssueQuery, useSaveStatusMutation } from './queries.ts'

export function IssuePage() {
  const { issueId = '' } = useParams()
  const { currentData: issue, error, refetch } = useGetIssueQuery(issueId)
  const pending = useAppSelector((state) => state.pending)
  const [save] = useSaveStatusMutation()
  return (
    <article>
      <LoadStatus loaded={!!issue} error={error} retry={refetch} />
      {issue && (
        <IssueDetails issue={withPending(issue, pending)} onSave={save} />
      )}
    </article>
  )
}
