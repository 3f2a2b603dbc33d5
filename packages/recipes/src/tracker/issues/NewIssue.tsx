import { useState } from 'react'
import { Navigate } from 'react-router'
import type { Issue } from '../api.ts'
import { FieldForm } from '../components/FieldForm.tsx'

export function NewIssue({ onCreate }: { onCreate: (title: string) => Promise<Issue> }) {
  const [created, setCreated] = useState<Issue>()
  // Unlike a call to `navigate`, this does nothing if the user has left meanwhile.
  if (created) return <Navigate to={`/issues/${created.id}`} />
  return (
    <FieldForm
      name="title"
      label="New issue"
      button="Create"
      onSubmit={(title) => onCreate(title).then(setCreated)}
    />
  )
}
