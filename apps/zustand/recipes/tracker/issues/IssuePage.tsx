import { LoadStatus } from '@state-lab/recipes/tracker/components/LoadStatus.tsx'
import { useLoad } from '@state-lab/recipes/tracker/components/use-load.ts'
import { IssueDetails } from '@state-lab/recipes/tracker/issues/IssueDetails.tsx'
import { withPending } from '@state-lab/recipes/tracker/issues/pending.ts'
import { useParams } from 'react-router'
import { loadIssue, saveStatus, useIssues } from './store.ts'

export function IssuePage() {
  const { issueId = '' } = useParams()
  const load = useLoad(issueId, () => loadIssue(issueId))
  const issue = useIssues((state) => state.byId.get(issueId))
  const pending = useIssues((state) => state.pending)
  return (
    <article>
      <LoadStatus loaded={!!issue} {...load} />
      {issue && (
        <IssueDetails issue={withPending(issue, pending)} onSave={saveStatus} />
      )}
    </article>
  )
}
