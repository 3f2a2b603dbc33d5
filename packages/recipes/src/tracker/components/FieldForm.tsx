import { type SubmitEvent, useId, useState } from 'react'
import { failureOf } from '../api.ts'

type Props = {
  /** The field's name in the API, under which the server reports its error. */
  name: string
  label: string
  button: string
  onSubmit: (value: string) => Promise<unknown>
}

/** A form of one field, which keeps its text until the server has accepted it. */
export function FieldForm({ name, label, button, onSubmit }: Props) {
  const id = useId()
  const [value, setValue] = useState('')
  const [saving, setSaving] = useState(false)
  const [error, setError] = useState('')

  async function submit(event: SubmitEvent) {
    event.preventDefault()
    setSaving(true)
    setError('')
    try {
      await onSubmit(value)
      setValue('')
    } catch (reason) {
      const { message, fields } = failureOf(reason)
      setError(fields?.[name] ?? message)
    }
    setSaving(false)
  }

  return (
    <form onSubmit={(event) => void submit(event)}>
      <label>
        {label}
        <input
          value={value}
          readOnly={saving}
          aria-invalid={error !== ''}
          aria-describedby={id}
          onChange={(event) => setValue(event.target.value)}
        />
      </label>
      <button disabled={saving}>{button}</button>
      <p id={id} className="error" aria-live="polite">
        {error}
      </p>
    </form>
  )
}
