import { limitedSearch, LIMITS } from '@state-lab/domain'
import { useId, useState } from 'react'
import { describedBy, Problem } from './Problem.tsx'
import { useEarlyText } from './useEarlyText.ts'

const TOO_LONG = `A search holds at most ${LIMITS.search} characters. The rest is ignored.`

type Props = { search: string; onChange: (search: string) => void }

/** Text over the limit stays in the field, and the app hears only as much as counts. */
export function SearchField({ search, onChange }: Props) {
  const [overlong, setOverlong] = useState<string>()
  const problemId = useId()
  const shown = overlong !== undefined && limitedSearch(overlong) === search ? overlong : search
  const message = shown === search ? undefined : TOO_LONG

  function type(text: string) {
    const limited = limitedSearch(text)
    setOverlong(limited === text ? undefined : text)
    onChange(limited)
  }

  const [input, early] = useEarlyText('Search', type)

  return (
    <>
      <input
        ref={input}
        type="search"
        aria-label="Search"
        placeholder="Search"
        autoComplete="off"
        dir="auto"
        value={early ?? shown}
        onChange={(event) => type(event.target.value)}
        {...describedBy(problemId, message)}
      />
      <Problem id={problemId} message={message} />
    </>
  )
}
