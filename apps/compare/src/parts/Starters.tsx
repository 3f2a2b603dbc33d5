import { appById } from '../data/apps.ts'
import { Command } from './Command.tsx'

export function Starters({ id }: { id: string }) {
  return (
    <ol className="starters" aria-label="Starters">
      {appById(id)?.starters.map(({ title, flags, holds, files }, index, { length }) => (
        <li key={title}>
          <b>{title}</b> {`has ${files} files, with ${holds}.`}
          <Command last={index === length - 1}>{`fork ${id} my-app ${flags}`.trim()}</Command>
        </li>
      ))}
    </ol>
  )
}
