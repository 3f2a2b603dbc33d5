import { adjust } from '../shell/url.ts'

type Props<Id> = {
  label: string
  /** The query parameter that holds the choice. */
  name: string
  value: Id
  options: readonly Id[]
  labelOf: (id: Id) => string
}

export function Pick<Id extends string>({ label, name, value, options, labelOf }: Props<Id>) {
  return (
    <label>
      {label}
      <select value={value} onChange={(event) => adjust({ [name]: event.target.value })}>
        {options.map((id) => (
          <option key={id} value={id}>
            {labelOf(id)}
          </option>
        ))}
      </select>
    </label>
  )
}
