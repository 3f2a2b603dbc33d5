import { LoadStatus } from '@state-lab/recipes/tracker/components/LoadStatus.tsx'
import { useLoad } from '@state-lab/recipes/tracker/components/use-load.ts'
import { IssueList } from '@state-lab/recipes/tracker/issues/IssueList.tsx'
import { NewIssue } from '@state-lab/recipes/tracker/issues/NewIssue.tsx'
import { withPending } from '@state-lab/recipes/tracker/issues/pending.ts'
import { useParams } from 'react-router'
import { useShallow } from 'zustand/react/shallow'
import {
  createIssue,
  loadIssues,
  saveStatus,
  selectIssues,
  toggleSelected,
  useIssues,
} from './store.ts'

export function IssuesPage() {
  const { projectId = '' } = useParams()
  const load = useLoad(projectId, () => loadIssues(projectId))
  // The selector builds a new array, which without `useShallow` would loop.
  const issues = useIssues(
    useShallow((state) => selectIssues(state, projectId)),
  )
  const pending = useIssues((state) => state.pending)
  const selected = useIssues((state) => state.selected)
  return (
    <>
      <h1>Issues</h1>
      <LoadStatus loaded={!!issues} {...load} />
      {issues && (
        <section key={projectId}>
          <NewIssue onCreate={(title) => createIssue(projectId, title)} />
          <IssueList
            issues={issues.map((issue) => withPending(issue, pending))}
            selected={[...selected]}
            onToggle={toggleSelected}
            onSave={saveStatus}
          />
        </section>
      )}
    </>
  )
}
