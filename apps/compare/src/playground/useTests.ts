import { useEffect, useRef, useState } from 'react'
import type { Problem } from '../sandbox/messages.ts'
import { compile } from './compile.ts'
import type { Files, LibraryIndex } from './example.ts'
import { NO_ANSWER, problemOf } from './problems.ts'
import { openSandbox } from './sandbox.ts'

/** Longer than the runner gives one test. */
const PATIENCE_MS = 25_000

export type TestRun = {
  /** The code that was tested. */
  files: Files
  results: { name: string; problem?: Problem | undefined }[]
  running: boolean
  /** Why the run ended early. */
  problem?: Problem | undefined
}

/** The project's Vitest config names its set-up files. */
const testFilesOf = (files: Files) => [
  ...(files['vite.config.ts']?.match(/(?<=')src\/[^']+/g) ?? []),
  ...Object.keys(files).filter((path) => path.startsWith('src/App.test.')),
]

/** Runs a recipe's own test file, in a frame of its own. */
export function useTests(index: LibraryIndex) {
  const [run, setRun] = useState<TestRun>()
  const stop = useRef(() => {})
  useEffect(() => () => stop.current(), [])

  async function start(files: Files) {
    stop.current()
    setRun({ files, results: [], running: true })
    const sandbox = openSandbox(document.body, 'The tests', index)
    Object.assign(sandbox.frame, { className: 'test-frame', inert: true })
    let timer: ReturnType<typeof setTimeout> | undefined

    stop.current = () => {
      clearTimeout(timer)
      sandbox.close()
    }
    function end(problem?: Problem) {
      stop.current()
      setRun((last) => last && { ...last, running: false, problem })
    }
    function keepWaiting() {
      clearTimeout(timer)
      timer = setTimeout(end, PATIENCE_MS, NO_ANSWER)
    }

    sandbox.listen((report) => {
      if (report.type === 'finished') end()
      if (report.type === 'problem') end(report.problem)
      if (report.type !== 'tested') return
      keepWaiting()
      setRun((last) => last && { ...last, results: [...last.results, report] })
    })
    try {
      const entries = testFilesOf(files)
      const { modules, libraries } = compile(files, entries, index)
      await sandbox.provide(libraries)
      await sandbox.send({ type: 'test', modules, files: entries })
      keepWaiting()
    } catch (error) {
      end(problemOf(error))
    }
  }

  return [run, start] as const
}
