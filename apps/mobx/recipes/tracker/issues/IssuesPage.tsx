import { LoadStatus } from '@state-lab/recipes/tracker/components/LoadStatus.tsx'
import { useLoad } from '@state-lab/recipes/tracker/components/use-load.ts'
import { IssueList } from '@state-lab/recipes/tracker/issues/IssueList.tsx'
import { NewIssue } from '@state-lab/recipes/tracker/issues/NewIssue.tsx'
import { observer } from 'mobx-react-lite'
import { useParams } from 'react-router'
import { useStore } from '../store.ts'

export const IssuesPage = observer(function IssuesPage() {
  const { projectId = '' } = useParams()
  const store = useStore().issues
  const load = useLoad(projectId, () => store.loadProject(projectId))
  const issues = store.ofProject(projectId)
  return (
    <>
      <h1>Issues</h1>
      <LoadStatus loaded={!!issues} {...load} />
      {issues && (
        <section key={projectId}>
          <NewIssue onCreate={(title) => store.create(projectId, title)} />
          <IssueList
            issues={issues}
            selected={[...store.selected]}
            onToggle={(id) => store.toggleSelected(id)}
            onSave={(change) => store.saveStatus(change)}
          />
        </section>
      )}
    </>
  )
})
