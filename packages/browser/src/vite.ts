import type { Plugin } from 'vite'
import { PREFERENCES_KEY, PREFERENCES_VERSION } from './preferences.ts'

const script = `{
  let theme
  try {
    const { state, version } = JSON.parse(localStorage.getItem('${PREFERENCES_KEY}'))
    if (version === ${PREFERENCES_VERSION}) theme = state.theme
  } catch {}
  if (theme !== 'light' && theme !== 'dark') {
    theme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'
  }
  document.documentElement.dataset.theme = theme
}`

/** Sets the stored theme before the first paint, which comes before the app's script has loaded. */
export const earlyTheme = (): Plugin => ({
  name: 'early-theme',
  transformIndexHtml: {
    order: 'pre',
    handler: () => [{ tag: 'script', children: script, injectTo: 'head' }],
  },
})
