import { LoadStatus } from '@state-lab/recipes/tracker/components/LoadStatus.tsx'
import { IssueList } from '@state-lab/recipes/tracker/issues/IssueList.tsx'
import { NewIssue } from '@state-lab/recipes/tracker/issues/NewIssue.tsx'
import { withPending } from '@state-lab/recipes/tracker/issues/pending.ts'
import { useParams } from 'react-router'
import { useAppDispatch, useAppSelector } from '../store.ts'
import {
  useCreateIssueMutation,
  useGetIssuesQuery,
  useSaveStatusMutation,
} from './queries.ts'
import { toggled } from './selection.ts'

export function IssuesPage() {
  const { projectId = '' } = useParams()
  // `data` would still be the previous project's while this one loads.
  const { currentData: issues, error, refetch } = useGetIssuesQuery(projectId)
  const pending = useAppSelector((state) => state.pending)
  const selected = useAppSelector((state) => state.selection)
  const [create] = useCreateIssueMutation()
  const [save] = useSaveStatusMutation()
  const dispatch = useAppDispatch()
  return (
    <>
      <h1>Issues</h1>
      <LoadStatus loaded={!!issues} error={error} retry={refetch} />
      {issues && (
        <section key={projectId}>
          <NewIssue
            onCreate={(title) => create({ projectId, title }).unwrap()}
          />
          <IssueList
            issues={issues.map((issue) => withPending(issue, pending))}
            selected={selected}
            onToggle={(id) => dispatch(toggled(id))}
            onSave={save}
          />
        </section>
      )}
    </>
  )
}
