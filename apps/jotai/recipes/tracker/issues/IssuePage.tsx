import { IssueDetails } from '@state-lab/recipes/tracker/issues/IssueDetails.tsx'
import { withPending } from '@state-lab/recipes/tracker/issues/pending.ts'
import { useAtomValue, useSetAtom } from 'jotai'
import { useParams } from 'react-router'
import { useFetched } from '../atom-with-fetch.ts'
import { issueAtom, pendingAtom, saveStatusAtom } from './store.ts'

export function IssuePage() {
  const { issueId = '' } = useParams()
  const issue = useFetched(issueAtom(issueId))
  const pending = useAtomValue(pendingAtom)
  const save = useSetAtom(saveStatusAtom)
  return (
    <article>
      <IssueDetails issue={withPending(issue, pending)} onSave={save} />
    </article>
  )
}
