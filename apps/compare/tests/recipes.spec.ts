import { answersTo, listApps, listRecipes } from '@state-lab/catalog'
import { expect, test } from './site.ts'

const apps = listApps()

test('the grid leads to a recipe that runs beside its source', async ({ page }) => {
  await page.goto('?view=recipes')
  const row = page.getByRole('row', { name: /undo and redo/ })
  await expect(row).toContainText('+ jotai-history')
  await expect(row).toContainText('Not written')
  await row.getByRole('link', { name: /undo in Jotai/ }).click()

  const answer = page.getByRole('region', { name: 'Jotai', exact: true })
  await expect(answer.locator('.key-lines')).toContainText(
    /Only this atom has a history.*withHistory/,
  )
  const frame = answer.locator('iframe').contentFrame()
  await frame.getByLabel('Note 1', { exact: true }).fill('Oat milk')
  await frame.getByRole('button', { name: 'Undo' }).click()
  await expect(frame.getByLabel('Note 1', { exact: true })).toHaveValue('Milk')

  await page.getByText('See it done wrong').click()
  await expect(page.getByText('Wrong: with no options')).toBeVisible()
  await page.getByRole('combobox', { name: 'Compare with' }).selectOption('mobx')
  await expect(page.locator('.key-lines')).toHaveCount(2)
  await page.getByRole('link', { name: 'Diff Jotai against MobX' }).click()
  await expect(page.getByRole('link', { name: 'Undo', exact: true })).toHaveAttribute(
    'aria-current',
  )
})

test('a recipe that is not written says so, and shows another answer', async ({ page }) => {
  await page.goto('?view=recipes&recipe=undo&app=valtio')
  await expect(page.getByText('We have not written this recipe for Valtio.')).toBeVisible()
  await expect(page.locator('iframe')).toBeVisible()
})

test('a pair’s page opens a recipe with that pair', async ({ page }) => {
  await page.goto('compare/zustand-vs-jotai.html')
  await page.getByRole('link', { name: /undo and redo/ }).click()
  await expect(page.getByRole('heading', { name: /lines that matter/ })).toHaveText([
    /Zustand/,
    /Jotai/,
  ])
})

// The recipes' own tests have no layout. Here the address wraps, which moves Pay under the pointer.
test('a double click on Next does not pay, in any library', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 })
  for (const { app } of answersTo('checkout', apps)) {
    await page.goto(`apps/${app.id}/recipes/checkout/index.html`)
    await page.getByRole('textbox').fill('The Old Mill, 14 Long Meadow Lane, Upper Riverside')
    await page.getByRole('button', { name: 'Next' }).click()
    await page.getByLabel('Express').check()
    await page.getByRole('button', { name: 'Next' }).dblclick({ delay: 50 })
    await expect(page.getByRole('button', { name: 'Pay', exact: true }), app.id).toBeEnabled()
    await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()))
  }
})

test('Choose links to the recipes for the kind of state', async ({ page }) => {
  await page.goto('?view=choose&state=workflow')
  await page.getByRole('link', { name: /flow with steps/ }).click()
  await expect(page.locator('iframe')).toHaveAttribute('title', 'The recipe in XState')
})

test('every answer starts as it was built', async ({ page }) => {
  for (const { app, recipe } of listRecipes().flatMap(({ name }) => answersTo(name, apps))) {
    await page.goto(`apps/${app.id}/recipes/${recipe}/index.html`)
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible()
  }
})

// The recipes' own tests imitate a second tab. This one has a real one.
test('signing out in one tab clears another, in every library', async ({ page, context }) => {
  const other = await context.newPage()
  for (const { app } of answersTo('sign-out', apps)) {
    await page.goto(`apps/${app.id}/recipes/sign-out/index.html`)
    await page.getByRole('button', { name: 'Sign in as Editor' }).click()
    await page.getByLabel('Draft').fill('A secret')
    await other.goto(page.url())
    await expect(other.getByLabel('Draft'), app.id).toHaveValue('A secret')

    await other.getByRole('button', { name: 'Sign out' }).click()
    await page.getByRole('button', { name: 'Sign in as Reviewer' }).click()
    for (const tab of [page, other]) {
      await expect(tab.getByText('Style guide')).toBeVisible()
      await expect(tab.getByLabel('Draft'), app.id).toHaveValue('')
    }
    expect(await page.evaluate(() => Object.values(localStorage).join())).not.toContain('A secret')
  }
  await other.close()
})
