import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { answersTo, listApps, listRecipes } from '@state-lab/catalog'
import { beforeEach, describe, expect, test, vi } from 'vitest'

const apps = listApps()

const SEVEN = ['context-split', 'zustand', 'jotai', 'recoil', 'redux-toolkit', 'mobx', 'xstate']
const FIVE = ['tanstack-query', 'rtk-query', 'swr', 'zustand', 'jotai']
const PROMISED = {
  tracker: [...FIVE, 'redux-toolkit', 'mobx'],
  'sign-out': [...SEVEN, 'tanstack-query', 'rtk-query', 'swr'],
  search: [...SEVEN, 'tanstack-query', 'rtk-query', 'swr'],
  instances: SEVEN,
  undo: SEVEN,
  stored: SEVEN,
  checkout: SEVEN,
  feed: FIVE,
  form: FIVE,
}

/** Declares the recipe's tests in the current suite, for the page in this folder. */
async function declareTests(recipe, folder) {
  beforeEach(() => void vi.stubEnv('RECIPE_FOLDER', folder))
  vi.resetModules()
  const tests = join(import.meta.dirname, 'src', recipe.name, 'App.test.ts')
  await import(/* @vite-ignore */ existsSync(tests) ? tests : `${tests}x`)
}

describe.for(listRecipes())('$name', (recipe) => {
  const answers = answersTo(recipe.name, apps)

  describe.for(answers)('in $app.id', ({ dir }) => declareTests(recipe, dir))

  test('is answered in the libraries that the docs name', () => {
    const ids = answers.map(({ app }) => app.id)
    expect(ids).toEqual(expect.arrayContaining(PROMISED[recipe.name] ?? []))
  })

  test('has one wrong answer, and a test that catches it', () => {
    expect(answers.filter(({ wrong }) => wrong)).toHaveLength(1)
    expect(recipe.caughtBy).not.toEqual([])
  })

  // Exactly the tests that the recipe names must fail.
  describe.for(answers.filter(({ wrong }) => wrong))('done wrong in $app.id', async (answer) => {
    const store = join(answer.app.dir, answer.files[0])
    beforeEach(({ task }) => {
      task.fails = recipe.caughtBy.includes(task.name)
      vi.stubEnv('RECIPE_STORE', store)
      vi.stubEnv('RECIPE_WRONG', join(answer.app.dir, answer.wrong))
      return () => vi.doUnmock(store)
    })
    await declareTests(recipe, answer.dir)

    test('is caught by tests that exist', ({ task }) => {
      const names = task.suite.tasks.map(({ name }) => name)
      expect(names).toEqual(expect.arrayContaining(recipe.caughtBy))
    })
  })
})

describe('search', async () => {
  vi.resetModules()
  const { openPage, sent } = await import('./src/testing/index.ts')

  test.for(answersTo('search', apps))(
    'can be cancelled, except in SWR: $app.id',
    async (answer) => {
      vi.stubEnv('RECIPE_FOLDER', answer.dir)
      await openPage()
      expect(sent().at(-1).signal instanceof AbortSignal).toBe(answer.app.id !== 'swr')
    },
  )
})
