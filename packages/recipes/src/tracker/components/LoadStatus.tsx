import { failureOf } from '../api.ts'

type Props = { loaded: boolean; error: unknown; retry: () => unknown }

export function LoadStatus({ loaded, error, retry }: Props) {
  if (!error) return loaded ? null : <output>Loading…</output>
  return (
    <p role="alert">
      {failureOf(error).message} <button onClick={() => retry()}>Try again</button>
    </p>
  )
}
