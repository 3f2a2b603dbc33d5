import { randomId } from '@state-lab/domain'
import { type PageProps, readTasks, readVisit } from '@state-lab/next/request'
import { connection } from 'next/server'
import { App } from '../../App.tsx'
import { ListBoundary } from '../../components/ListBoundary.tsx'
import { Tasks } from '../../components/Tasks.tsx'
import { VisitProvider } from '../../state/provider.tsx'

// It waits for its search params.
export const instant = false

// Runs for the first request, and again in the reply to every write.
export default async function TasksPage({ searchParams }: PageProps) {
  if ((await searchParams).backend === 'memory') {
    return (
      <p role="alert" className="page">
        This app reads and writes on the server, so it has no in-page backend.
        Take backend=memory out of the address.
      </p>
    )
  }

  // The form's key is random, so it must wait for a real request.
  await connection()
  return (
    <VisitProvider visit={await readVisit(searchParams)}>
      <App formKey={randomId()}>
        <ListBoundary>
          <ReadTasks />
        </ListBoundary>
      </App>
    </VisitProvider>
  )
}

// A component of its own, so the rest goes out at once and the list follows.
// It reads every task, because the browser counts and places unsaved changes.
async function ReadTasks() {
  return <Tasks read={await readTasks()} />
}
