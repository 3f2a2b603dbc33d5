import { useEffect, useEffectEvent, useRef, useState } from 'react'
import type { Problem } from '../sandbox/messages.ts'
import { useScheme } from '../shell/theme.ts'
import type { Files, LibraryIndex } from './example.ts'
import { createPreview, type Preview } from './preview.ts'

const TYPING_PAUSE_MS = 80

/** Keeps the page in `holder` running these files. With none, nothing runs. */
export function usePreview(index: LibraryIndex, files: Files | undefined, onSurvived: () => void) {
  const holder = useRef<HTMLDivElement>(null)
  const preview = useRef<Preview>(null)
  const [problem, setProblem] = useState<Problem>()
  const scheme = useScheme()
  const survived = useEffectEvent((ran: Files) => ran === files && onSurvived())

  useEffect(() => {
    preview.current = holder.current && createPreview(holder.current, index, setProblem)
    return () => preview.current?.close()
  }, [index])

  useEffect(() => preview.current?.setScheme(scheme), [scheme])

  useEffect(() => {
    if (!files) return undefined
    const timer = setTimeout(
      () => void preview.current?.run(files).then(() => survived(files)),
      TYPING_PAUSE_MS,
    )
    return () => clearTimeout(timer)
  }, [files])

  return {
    holder,
    problem,
    forget: () => preview.current?.forget(),
    restart: () => files && void preview.current?.run(files),
  }
}
