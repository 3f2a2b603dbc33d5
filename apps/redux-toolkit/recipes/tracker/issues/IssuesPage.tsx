import { LoadStatus } from '@state-lab/recipes/tracker/components/LoadStatus.tsx'
import { useLoad } from '@state-lab/recipes/tracker/components/use-load.ts'
import { IssueList } from '@state-lab/recipes/tracker/issues/IssueList.tsx'
import { NewIssue } from '@state-lab/recipes/tracker/issues/NewIssue.tsx'
import { useParams } from 'react-router'
import { useAppDispatch, useAppSelector } from '../store.ts'
import { toggled } from './selection.ts'
import { createIssue, fetchIssues, saveStatus, selectIssues } from './store.ts'

export function IssuesPage() {
  const { projectId = '' } = useParams()
  const dispatch = useAppDispatch()
  const load = useLoad(projectId, () =>
    dispatch(fetchIssues(projectId)).unwrap(),
  )
  const issues = useAppSelector((state) => selectIssues(state, projectId))
  const selected = useAppSelector((state) => state.selection)
  return (
    <>
      <h1>Issues</h1>
      <LoadStatus loaded={!!issues} {...load} />
      {issues && (
        <section key={projectId}>
          <NewIssue
            onCreate={(title) =>
              dispatch(createIssue({ projectId, title })).unwrap()
            }
          />
          <IssueList
            issues={issues}
            selected={selected}
            onToggle={(id) => dispatch(toggled(id))}
            onSave={(change) => dispatch(saveStatus(change))}
          />
        </section>
      )}
    </>
  )
}
