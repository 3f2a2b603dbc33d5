import { expect } from '@playwright/test'
import { eventually } from './eventually.ts'
import { BLANK } from './proxy.ts'
import { Screen } from './screen.ts'

const withoutDots = (row: string) => row.replace(/ …$/, '')

/** One tab of the app. */
export class App extends Screen {
  /** Loads the page, and waits for these rows. */
  async open(address: string, ...rows: string[]) {
    await this.page.goto(address)
    await this.shows(...rows)
  }

  /**
   * Waits for exactly these rows: `Apples`, `✓ Apples` if completed, `Apples …` if unsaved.
   * Fails if anything else was on screen, however briefly, since the rows of the previous call.
   */
  async shows(...rows: string[]) {
    await this.#waitFor(rows)
    const [before, ...since] = await this.page.evaluate(() => {
      const history = [...window.recording.history]
      window.recording.forget()
      return history
    })
    const after = rows.map(withoutDots)
    const unchanged = JSON.stringify(before) === JSON.stringify(after)
    expect(since, `Every state of the list since [${before?.join(', ')}]`).toEqual(
      unchanged ? [] : [after],
    )
  }

  /** Like `shows`, after something that must change nothing has had its chance to. */
  async stillShows(...rows: string[]) {
    await this.settle()
    await this.shows(...rows)
  }

  /** Like `shows`, where there is more than one right way to get there. */
  async endsUpShowing(...rows: string[]) {
    await this.#waitFor(rows)
    await this.page.evaluate(() => window.recording.forget())
  }

  async counts(tasks: string, left: string) {
    await expect(this.heading(tasks)).toBeVisible()
    await expect(this.text(left)).toBeVisible()
  }

  /** Lets messages already on their way arrive, and the timers and renders they cause run. */
  async settle() {
    await this.page.evaluate(async (blank) => {
      await fetch(blank)
      for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => setTimeout(resolve))
    }, BLANK)
  }

  #waitFor(rows: string[]) {
    const read = () => this.page.evaluate(() => window.recording.now())
    return eventually('Rows on screen', read, rows)
  }
}
