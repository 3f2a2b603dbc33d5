import { use } from 'react'
import { pages } from 'virtual:catalog'
import { loadMigration } from '../data/sources.ts'
import type { AppInfo, MigrationInfo } from '../data/types.ts'
import { FileDiff } from '../diff/FileDiff.tsx'
import { Listing } from '../diff/Listing.tsx'
import { pairFiles } from '../diff/pairs.ts'
import { Command } from '../parts/Command.tsx'
import { Gaps } from '../parts/Gaps.tsx'
import { withCode } from '../parts/with-code.tsx'
import { Link } from '../shell/Link.tsx'
import { ApiTable } from './ApiTable.tsx'

export const titleOf = ({ from, to }: MigrationInfo) =>
  pages.find(({ query }) => query.from === from && query.to === to)?.title

type Props = { migration: MigrationInfo; apps: [AppInfo, AppInfo]; number: number }

export function MigrationPage({ migration, apps, number }: Props) {
  const { name, from, to, summary, stay, steps, gaps } = migration
  const code = use(loadMigration(name))
  const step = steps[number - 1]
  const next = steps[number]
  const { before = [], after = [] } = code.steps[number - 1] ?? {}
  const stateFirst = ({ name }: { name: string }) => Number(!name.startsWith('src/state/'))
  const changes = pairFiles(before, after).sort((a, b) => stateFirst(a) - stateFirst(b))

  return (
    <>
      <div className="page-head">
        <Link to={{ view: 'migrate' }}>All migrations</Link>
        <h1>{titleOf(migration)}</h1>
      </div>
      <div className="columns page-top">
        <div className="prose">
          <p>{summary}</p>
          <p className="callout">
            <b>Should you move?</b> {withCode(stay)}
          </p>
          <h2>Before you start</h2>
          {migration.before.map((text) => (
            <p key={text}>{withCode(text)}</p>
          ))}
        </div>
        <Gaps apps={apps} gaps={gaps} />
      </div>

      <nav className="chips" aria-label="Steps">
        {steps.map(({ title }, index) => (
          <Link
            key={title}
            to={{ view: 'migrate', from, to, step: index + 1 }}
            current={index + 1 === number}
          >
            {`${index + 1}. ${title}`}
          </Link>
        ))}
      </nav>
      {step && (
        <section className="prose">
          <h2>{`Step ${number}: ${step.title}`}</h2>
          <p>{withCode(step.why)}</p>
          <p className="caveat">
            <b>What can go wrong:</b> {withCode(step.risk)}
          </p>
          <Command>{`dev ${from} --to ${to} --step ${number}`}</Command>
        </section>
      )}
      {changes.map((pair) => (
        <FileDiff key={`${number} ${pair.name}`} pair={pair} split={false} alone={false} />
      ))}
      {next && (
        <p>
          <Link
            to={{ view: 'migrate', from, to, step: number + 1 }}
          >{`Next step: ${next.title}`}</Link>
        </p>
      )}

      <section className="prose">
        <h2>Moving the tests</h2>
        {migration.tests.map((text) => (
          <p key={text}>{withCode(text)}</p>
        ))}
      </section>

      <h2>From one API to the other</h2>
      <ApiTable apps={apps} rows={migration.table} />
      {code.examples.map((file) => (
        <Listing key={file.path} file={file} open />
      ))}
    </>
  )
}
