import type { Memory, Problem } from '../sandbox/messages.ts'
import { compile } from './compile.ts'
import type { Files, LibraryIndex } from './example.ts'
import { NO_ANSWER, problemOf } from './problems.ts'
import { openSandbox, type Sandbox } from './sandbox.ts'

const PATIENCE_MS = 10_000
/** A page can still crash when its first mock request is answered. */
const TRIAL_MS = 2000
const NO_MEMORY: Memory = { path: '/', localStorage: {}, sessionStorage: {} }

export type Preview = ReturnType<typeof createPreview>

/** Each run gets a new frame, which takes the place of the last one only if it works. */
export function createPreview(
  holder: HTMLElement,
  index: LibraryIndex,
  onProblem: (problem?: Problem) => void,
) {
  const open = new Set<Sandbox>()
  const pages: Partial<Record<'spare' | 'starting' | 'shown' | 'proven', Sandbox | undefined>> = {}
  let memory = NO_MEMORY
  let scheme = 'light'
  let timer: ReturnType<typeof setTimeout> | undefined

  function arrange(change: typeof pages) {
    Object.assign(pages, change)
    for (const page of open) {
      page.frame.inert = page !== pages.shown
      if (!Object.values(pages).includes(page) && open.delete(page)) page.close()
    }
  }

  function newPage() {
    const page = openSandbox(holder, 'Your page', index)
    open.add(page)
    void page.send({ type: 'theme', scheme })
    return page
  }

  /** Loading React takes most of a run, so the next frame does that while the reader types. */
  function prepareSpare(names: string[]) {
    if (pages.spare) return
    const spare = newPage()
    arrange({ spare })
    void spare.provide(names)
    void spare.send({ type: 'warm', names })
  }

  /** Resolves once the code has either started or failed, and so has not hung. */
  async function start(files: Files) {
    const { modules, libraries } = compile(files, ['src/main.tsx'], index)
    const page = pages.spare ?? newPage()
    const outcome = Promise.withResolvers<void>()
    let problem: Problem | undefined
    arrange({ spare: undefined, starting: page })

    page.listen((report) => {
      const isCurrent = page === (pages.starting ?? pages.shown)
      if (report.type === 'memory' && isCurrent) memory = report.memory
      if (report.type === 'reload' && isCurrent) void run(files)
      if (report.type === 'started' && page === pages.starting) {
        clearTimeout(timer)
        arrange({ starting: undefined, shown: page })
        timer = setTimeout(() => arrange({ proven: pages.shown }), TRIAL_MS)
        onProblem()
      } else if (report.type === 'problem' && isCurrent) {
        // The first error is usually the cause of the others.
        onProblem((problem ??= report.problem))
        if (page === pages.starting) arrange({ starting: undefined })
        else if (report.crashed) arrange({ shown: pages.proven })
      } else return
      outcome.resolve()
      prepareSpare(libraries)
    })

    await page.provide(libraries)
    void page.send({ type: 'start', modules, memory })
    setTimeout(() => {
      if (page !== pages.starting) return
      // The frames may share a process, so all of them have hung.
      arrange({ spare: undefined, starting: undefined, shown: undefined, proven: undefined })
      onProblem(NO_ANSWER)
    }, PATIENCE_MS)
    await outcome.promise
  }

  async function run(files: Files) {
    try {
      await start(files)
    } catch (error) {
      arrange({ starting: undefined })
      onProblem(problemOf(error))
    }
  }

  return {
    run,
    forget: () => (memory = NO_MEMORY),
    setScheme(chosen: string) {
      scheme = chosen
      for (const page of open) void page.send({ type: 'theme', scheme })
    },
    close() {
      clearTimeout(timer)
      arrange({ spare: undefined, starting: undefined, shown: undefined, proven: undefined })
    },
  }
}
