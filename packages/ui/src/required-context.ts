import { createContext, use } from 'react'

/** A context with its hook, which throws rather than answering without a provider. */
export function createRequiredContext<Value>(name: string) {
  const Context = createContext<Value | null>(null)
  Context.displayName = name

  function useValue() {
    const value = use(Context)
    if (value === null) throw new Error(`${name} needs its provider above it.`)
    return value
  }

  return [Context, useValue] as const
}
