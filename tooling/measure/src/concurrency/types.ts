/** What makes the slow render non-urgent: `useTransition` or `useDeferredValue`. */
export type Hook = 'transition' | 'deferred'

export type Phase = 'mount' | 'update'

export type Tearing = {
  commits: number
  /** The commits after which copies of one component showed different counts. */
  tornCommits: number
  /** Whether every copy showed the right count in the end. */
  settled: boolean
  /** Whether the copies still disagreed once React had nothing left to do. */
  staysTorn: boolean
}

export type ConcurrencyResult = {
  tearing: Record<`${Hook}${Capitalize<Phase>}`, Tearing>
  /** Whether a keystroke got through while an action made in a transition was rendering. */
  interruptible: boolean
}
