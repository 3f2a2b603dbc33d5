import { migrations } from 'virtual:migrations'
import { appById } from '../data/apps.ts'
import type { AppInfo } from '../data/types.ts'
import { withCode } from '../parts/with-code.tsx'
import { Link } from '../shell/Link.tsx'
import type { Verdict } from './stay.ts'

const REASONS: Record<Verdict, string> = {
  best: 'is what we would pick for you anyway.',
  suits: 'suits your kind of state, and a move would take weeks for little gain.',
  state: 'is not made for your kind of state.',
  priority: 'is poor at what matters most to you.',
  unmaintained: 'is no longer maintained.',
}

/** The same steps serve another style of the same library. */
const MIGRATES_AS: Record<string, string> = { context: 'context-split', 'redux-toolkit': 'redux' }

export const migrationsFrom = ({ id }: AppInfo) =>
  migrations.filter(({ from }) => from === (MIGRATES_AS[id] ?? id))

type Props = { now: AppInfo; target: string; because: Verdict }

/** Why the reader should keep or leave the library that they have, and how to get to `target`. */
export function Moving({ now, target, because }: Props) {
  const label = appById(target)?.label
  const migration = migrationsFrom(now).find(({ to }) => to === target)

  return (
    <section className="moving prose" aria-label="Stay or move">
      <p>{`Your library ${REASONS[because]}`}</p>
      {target !== now.id && (
        <p>
          {migration ? (
            <>
              <Link to={{ view: 'migrate', from: migration.from, to: target }}>
                {`Move to ${label} in ${migration.steps.length} steps`}
              </Link>
              . {withCode(migration.stay)}
            </>
          ) : (
            <Link to={{ view: 'diff', apps: `${now.id},${target}` }}>
              {`See what changes from ${now.label} to ${label}`}
            </Link>
          )}
        </p>
      )}
    </section>
  )
}
