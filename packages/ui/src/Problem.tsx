export function Problem({ id, message }: { id: string; message: string | undefined }) {
  if (!message) return null
  return (
    <p id={id} className="problem" role="alert">
      {message}
    </p>
  )
}

/** Ties a text field to its `Problem`. */
export const describedBy = (id: string, message: string | undefined) =>
  message ? { 'aria-invalid': true, 'aria-describedby': id } : {}
