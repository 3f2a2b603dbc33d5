import { LoadStatus } from '@state-lab/recipes/tracker/components/LoadStatus.tsx'
import { useLoad } from '@state-lab/recipes/tracker/components/use-load.ts'
import { IssueDetails } from '@state-lab/recipes/tracker/issues/IssueDetails.tsx'
import { observer } from 'mobx-react-lite'
import { useParams } from 'react-router'
import { useStore } from '../store.ts'

export const IssuePage = observer(function IssuePage() {
  const { issueId = '' } = useParams()
  const store = useStore().issues
  const load = useLoad(issueId, () => store.load(issueId))
  const issue = store.find(issueId)
  return (
    <article>
      <LoadStatus loaded={!!issue} {...load} />
      {issue && (
        <IssueDetails
          issue={issue}
          onSave={(change) => store.saveStatus(change)}
        />
      )}
    </article>
  )
})
