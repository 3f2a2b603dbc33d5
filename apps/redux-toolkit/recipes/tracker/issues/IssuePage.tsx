import { LoadStatus } from '@state-lab/recipes/tracker/components/LoadStatus.tsx'
import { useLoad } from '@state-lab/recipes/tracker/components/use-load.ts'
import { IssueDetails } from '@state-lab/recipes/tracker/issues/IssueDetails.tsx'
import { useParams } from 'react-router'
import { useAppDispatch, useAppSelector } from '../store.ts'
import { fetchIssue, saveStatus, selectIssue } from './store.ts'

export function IssuePage() {
  const { issueId = '' } = useParams()
  const dispatch = useAppDispatch()
  const load = useLoad(issueId, () => dispatch(fetchIssue(issueId)).unwrap())
  const issue = useAppSelector((state) => selectIssue(state, issueId))
  return (
    <article>
      <LoadStatus loaded={!!issue} {...load} />
      {issue && (
        <IssueDetails
          issue={issue}
          onSave={(change) => dispatch(saveStatus(change))}
        />
      )}
    </article>
  )
}
