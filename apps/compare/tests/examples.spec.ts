import { answersTo, listApps, listClientApps, listRecipes } from '@state-lab/catalog'
import { expect, playgroundPage, test } from './site.ts'

test.describe.configure({ mode: 'parallel', timeout: 600_000 })

async function failedTests(page) {
  const results = page.getByRole('region', { name: 'Tests' })
  await expect(results).toHaveAttribute('aria-busy', 'false', { timeout: 120_000 })
  await expect(results.getByRole('status')).toContainText(/\d tests (passed|failed)/)
  const failed = results.getByRole('listitem').filter({ has: page.locator('.problem') })
  return {
    names: await failed.locator('.test-name').allTextContents(),
    reasons: await failed.allTextContents(),
  }
}

test('every cart runs in the playground', async ({ page }) => {
  for (const { id } of listClientApps()) {
    await test.step(id, async () => {
      await page.goto(`?view=edit&app=${id}`)
      await playgroundPage(page).getByRole('button', { name: 'Add Tea' }).click()
      await expect(playgroundPage(page).getByRole('banner')).toContainText('1 in cart · $6.80')
      await expect(page.getByRole('alert')).toBeEmpty()
    })
  }
})

for (const { name, caughtBy } of listRecipes()) {
  test(`${name}: every answer passes in the playground, and the wrong one fails its tests`, async ({
    page,
  }) => {
    for (const { app, wrong } of answersTo(name, listApps())) {
      await test.step(app.id, async () => {
        await page.goto(`?view=edit&app=${app.id}&topic=${name}`)
        await expect(playgroundPage(page).getByRole('heading', { level: 1 })).toBeVisible()
        await page.getByRole('button', { name: 'Run tests' }).click()
        expect.soft((await failedTests(page)).reasons).toEqual([])
        await expect(page.getByRole('alert')).toBeEmpty()
        if (!wrong) return

        await page.goto(`recipes/${name}.html`)
        await page.getByRole('link', { name: 'Try to fix it' }).click()
        expect.soft((await failedTests(page)).names.toSorted()).toEqual(caughtBy.toSorted())
        await expect(playgroundPage(page).getByRole('heading', { level: 1 })).toBeVisible()
      })
    }
  })
}
