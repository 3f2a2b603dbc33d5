import type { Unchecked } from './settings.ts'

export const storeText = (text: string) => localStorage.setItem('settings', text)

export const storeVersion = (version: number, state: Unchecked) =>
  storeText(JSON.stringify({ state, version }))

export const SAMPLES = {
  'Version 1': () => storeVersion(1, { name: 'Night owl', dark: true }),
  'Version 2': () => storeVersion(2, { name: 'Night owl', theme: 'dark' }),
  'Version 4': () => storeVersion(4, { profile: { name: 'Night owl' }, theme: 'sepia' }),
  Damage: () => storeText('{"state":{"displayNa'),
}
