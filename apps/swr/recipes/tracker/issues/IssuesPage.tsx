import { LoadStatus } from '@state-lab/recipes/tracker/components/LoadStatus.tsx'
import { IssueList } from '@state-lab/recipes/tracker/issues/IssueList.tsx'
import { NewIssue } from '@state-lab/recipes/tracker/issues/NewIssue.tsx'
import { withPending } from '@state-lab/recipes/tracker/issues/pending.ts'
import { useParams } from 'react-router'
import {
  useCreateIssue,
  useIssues,
  usePending,
  useSaveStatus,
} from './queries.ts'
import { useSelection } from './selection.tsx'

export function IssuesPage() {
  const { projectId = '' } = useParams()
  const { data: issues, error, mutate } = useIssues(projectId)
  const pending = usePending()
  const create = useCreateIssue(projectId)
  const save = useSaveStatus()
  const [selected, toggle] = useSelection()
  return (
    <>
      <h1>Issues</h1>
      <LoadStatus loaded={!!issues} error={error} retry={mutate} />
      {issues && (
        <section key={projectId}>
          <NewIssue onCreate={create} />
          <IssueList
            issues={issues.map((issue) => withPending(issue, pending))}
            selected={selected}
            onToggle={toggle}
            onSave={save}
          />
        </section>
      )}
    </>
  )
}
