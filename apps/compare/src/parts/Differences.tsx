import { appById } from '../data/apps.ts'
import { withCode } from './with-code.tsx'

/** Where an app behaves unlike the others, as its package.json declares. */
export function Differences({ id }: { id: string }) {
  return appById(id)?.differences.map(({ does }) => (
    <p key={does} className="caveat">
      <b>Differs:</b> {withCode(does)}
    </p>
  ))
}
