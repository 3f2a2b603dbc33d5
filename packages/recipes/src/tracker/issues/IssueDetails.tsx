import { Link } from 'react-router'
import type { Issue } from '../api.ts'
import type { ShownIssue } from './pending.ts'

type Props = { issue: ShownIssue; onSave: (change: Issue) => unknown }

export function IssueDetails({ issue, onSave }: Props) {
  const open = issue.status === 'open'
  return (
    <>
      <Link to={`/projects/${issue.projectId}`}>All issues</Link>
      <h1>{issue.title}</h1>
      <div className="toolbar">
        <p>This issue is {issue.status}.</p>
        {/* One change at a time, because two could reach the server in either order. */}
        <button
          disabled={issue.saving}
          onClick={() => onSave({ ...issue, status: open ? 'closed' : 'open' })}
        >
          {open ? 'Close issue' : 'Reopen issue'}
        </button>
      </div>
    </>
  )
}
