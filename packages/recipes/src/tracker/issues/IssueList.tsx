import { Link, useSearchParams } from 'react-router'
import { type Issue, Status } from '../api.ts'
import type { ShownIssue } from './pending.ts'

type Props = {
  issues: ShownIssue[]
  selected: string[]
  onToggle: (id: string) => void
  onSave: (change: Issue) => unknown
}

const canClose = (issue: ShownIssue) => issue.status === 'open' && !issue.saving

export function IssueList({ issues, selected, onToggle, onSave }: Props) {
  // The URL is the filter's only home, so links, reloads and Back all keep it.
  const [params, setParams] = useSearchParams()
  const filter = Status.options.find((status) => status === params.get('status'))
  const shown = issues.filter(({ status }) => !filter || status === filter)
  const chosen = shown.filter((issue) => canClose(issue) && selected.includes(issue.id))

  function closeChosen() {
    for (const issue of chosen) {
      onToggle(issue.id)
      onSave({ ...issue, status: 'closed' })
    }
  }

  return (
    <>
      <div className="toolbar">
        <label>
          Status
          <select
            value={filter ?? ''}
            onChange={({ target }) => setParams(target.value ? { status: target.value } : {})}
          >
            <option value="">all</option>
            {Status.options.map((status) => (
              <option key={status}>{status}</option>
            ))}
          </select>
        </label>
        <button disabled={chosen.length === 0} onClick={closeChosen}>
          Close {chosen.length} selected
        </button>
      </div>
      {shown.length === 0 && <p>There are no {filter} issues.</p>}
      <ul aria-label="Issues">
        {shown.map((issue) => (
          <li key={issue.id} aria-busy={issue.saving}>
            <input
              type="checkbox"
              aria-label={`Select ${issue.title}`}
              checked={chosen.includes(issue)}
              disabled={!canClose(issue)}
              onChange={() => onToggle(issue.id)}
            />
            <Link to={`/issues/${issue.id}`}>{issue.title}</Link> <small>{issue.status}</small>
          </li>
        ))}
      </ul>
    </>
  )
}
