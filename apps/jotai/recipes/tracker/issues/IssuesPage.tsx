import { IssueList } from '@state-lab/recipes/tracker/issues/IssueList.tsx'
import { NewIssue } from '@state-lab/recipes/tracker/issues/NewIssue.tsx'
import { withPending } from '@state-lab/recipes/tracker/issues/pending.ts'
import { useAtom, useAtomValue, useSetAtom } from 'jotai'
import { useParams } from 'react-router'
import { useFetched } from '../atom-with-fetch.ts'
import { selectionAtom } from './selection.ts'
import {
  createIssueAtom,
  issuesAtom,
  pendingAtom,
  saveStatusAtom,
} from './store.ts'

export function IssuesPage() {
  const { projectId = '' } = useParams()
  const issues = useFetched(issuesAtom(projectId))
  const pending = useAtomValue(pendingAtom)
  const create = useSetAtom(createIssueAtom)
  const save = useSetAtom(saveStatusAtom)
  const [selected, toggle] = useAtom(selectionAtom)
  return (
    <>
      <h1>Issues</h1>
      <NewIssue onCreate={(title) => create(projectId, title)} />
      <IssueList
        issues={issues.map((issue) => withPending(issue, pending))}
        selected={selected}
        onToggle={toggle}
        onSave={save}
      />
    </>
  )
}
