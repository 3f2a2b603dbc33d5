import type { Theme } from '@state-lab/domain'
import { useLayoutEffect, useSyncExternalStore } from 'react'

const systemDark = matchMedia('(prefers-color-scheme: dark)')

function watchSystem(onChange: () => void) {
  systemDark.addEventListener('change', onChange)
  return () => systemDark.removeEventListener('change', onChange)
}

/** Resolves `system` to light or dark, and keeps `<html data-theme>` set to the result. */
export function usePageTheme(theme: Theme) {
  const resolved = useSyncExternalStore(watchSystem, () => {
    if (theme !== 'system') return theme
    return systemDark.matches ? 'dark' : 'light'
  })
  useLayoutEffect(() => document.documentElement.setAttribute('data-theme', resolved), [resolved])
  return resolved
}
