import { listed } from './format.ts'

/** How the source has changed since a run. */
export type Changes = { apps: string[]; upgraded: string[]; shared: boolean }

/** A warning for whoever reads the figures. Empty when they describe the source as it is. */
export function describeChanges({ apps, upgraded, shared }: Changes) {
  const changed = [...apps, ...upgraded.map((name) => `the version of ${name}`), ...(shared ? ['the packages that all apps share'] : [])]
  return changed.length > 0 ? `Changed since these figures were measured: ${listed(changed)}.` : ''
}
