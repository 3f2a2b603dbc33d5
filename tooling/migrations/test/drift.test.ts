import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { appFiles, findApp, listMigrations, stepFiles } from '@state-lab/catalog'
import { describe, expect, test } from 'vitest'

const textsOf = (files) =>
  Object.fromEntries(Array.from(files, ([path, file]) => [path, readFileSync(file, 'utf8')]))

describe.for(listMigrations())('$name', (migration) => {
  const { dir, from, to, steps, fullest } = migration
  const own = steps.map((_, index) => appFiles(join(dir, String(index + 1))))

  test('its steps lead from the real source app to the real target', () => {
    const reached = textsOf(stepFiles(migration, steps.length))
    expect(reached).toEqual(textsOf(appFiles(findApp(to).dir)))
    expect(fullest).toBeLessThan(steps.length)
  })

  test('each row of its table is run, by the apps that it links to or by a test', () => {
    const tests = ['atoms', 'stores']
      .map((name) => readFileSync(join(import.meta.dirname, `${name}.test.tsx`), 'utf8'))
      .join()
    const unrun = migration.table.filter((row) =>
      row.test ? !tests.includes(`test('${row.test}'`) : !(row.oldCode && row.newCode),
    )
    expect(unrun.map((row) => row.old)).toEqual([])
  })

  test('a step names and stores only files that differ', () => {
    for (const [index, { take, remove }] of steps.entries()) {
      const before = textsOf(stepFiles(migration, index))
      const after = textsOf(stepFiles(migration, index + 1))
      const named = [...take, ...remove, ...own[index].keys()]
      expect(named.filter((path) => before[path] === after[path])).toEqual([])
    }
  })

  test('the apps’ versions of the steps’ own files have not changed', async () => {
    const stems = new Set(
      own.flatMap((files) => [...files.keys()]).map((path) => path.replace(/\.tsx?$/, '')),
    )
    const lines = [from, to].flatMap((id) =>
      Array.from(appFiles(findApp(id).dir))
        .filter(([path]) => stems.has(path.replace(/\.tsx?$/, '')))
        .map(([path, file]) => {
          const hash = createHash('sha256').update(readFileSync(file)).digest('hex')
          return `${hash.slice(0, 12)} ${id}/${path}\n`
        }),
    )
    const advice =
      'Make the same edit in the step that has its own version, then run: npx -y pnpm refresh'
    await expect(lines.join(''), advice).toMatchFileSnapshot(join(dir, 'based-on.txt'))
  })
})
