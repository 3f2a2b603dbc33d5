import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { differenceRows, listApps, workspaceRoot } from '@state-lab/catalog'
import { format } from 'oxfmt'
import { expect, test } from 'vitest'

const PAGE = join(workspaceRoot, 'docs/behaviour.md')

test('the docs list the differences that the apps declare', async () => {
  const rows = listApps().flatMap(({ id, differences }) =>
    differenceRows(differences).map(
      ({ when, does }) => `| [\`${id}\`](../apps/${id}) | ${when} | ${does} |`,
    ),
  )
  const table = ['| App | When | What it does |', '| - | - | - |', ...rows].join('\n')
  const { code } = await format(PAGE, table)
  const page = readFileSync(PAGE, 'utf8').replace(
    /(?<=<!-- differences -->\n)[^]*(?=<!-- \/differences -->)/,
    () => `\n${code}\n`,
  )

  await expect(page, 'Run: npx -y pnpm refresh').toMatchFileSnapshot(PAGE)
})
