/** Says which of the URL's values were set aside, so that a stale link does not mislead. */
export function Unknown({ kind, values }: { kind: string; values: readonly string[] }) {
  if (values.length === 0) return null
  const quoted = values.map((value) => `“${value}”`).join(' or ')
  return <output className="callout warning">{`There is no ${kind} called ${quoted}.`}</output>
}
