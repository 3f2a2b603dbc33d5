import { hash } from 'node:crypto'
import { PREFERENCES_KEY, PREFERENCES_VERSION, STORED_EVENT } from '@state-lab/browser'
import { EARLY_THEME_SCRIPT } from '@state-lab/browser/early-theme'
import { DEFAULT_PREFERENCES, VIEWS } from '@state-lab/domain'

/** A copy of the stored view, for the server. `localStorage` has the last word. */
export const VIEW_COOKIE = 'tasks-view'

const YEAR_SECONDS = 365 * 24 * 60 * 60

/**
 * For the page's head. It keeps the cookie in step with the stored view. When the cookie was missing
 * or behind, the server has rendered the wrong view, which stays hidden until the app replaces it.
 * It is the same for every request, so that a page with no data can be static.
 */
const VIEW_SCRIPT = `{
  const stored = (text) => {
    try {
      const { state, version } = JSON.parse(text ?? localStorage.getItem('${PREFERENCES_KEY}'))
      if (version === ${PREFERENCES_VERSION} && ${JSON.stringify(VIEWS)}.includes(state.view)) return state.view
    } catch {}
    return '${DEFAULT_PREFERENCES.view}'
  }
  const { dataset } = document.documentElement
  const copy = (view) => {
    if (view !== dataset.firstView) delete dataset.firstView
    const age = view === '${DEFAULT_PREFERENCES.view}' ? 0 : ${YEAR_SECONDS}
    try {
      document.cookie = '${VIEW_COOKIE}=' + view + '; Path=/; SameSite=Lax; Max-Age=' + age
    } catch {}
  }
  copy((dataset.firstView = stored()))
  addEventListener('${STORED_EVENT}', ({ detail }) => detail.key === '${PREFERENCES_KEY}' && copy(stored(detail.value)))
  addEventListener('storage', ({ key }) => (key ?? '${PREFERENCES_KEY}') === '${PREFERENCES_KEY}' && copy(stored()))
}`

export const INLINE_SCRIPT = EARLY_THEME_SCRIPT + VIEW_SCRIPT

export const INLINE_STYLE = VIEWS.map(
  (view) => `[data-first-view=${view}] [data-view]:not([data-view=${view}]){visibility:hidden}`,
).join('')

/** For the `script-src` and `style-src` of a Content Security Policy. @public */
export const INLINE_HASHES = [INLINE_SCRIPT, INLINE_STYLE]
  .map((text) => `'sha256-${hash('sha256', text, 'base64')}'`)
  .join(' ')
