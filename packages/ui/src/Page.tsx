import { type ReactNode, useState } from 'react'
import { AnnouncerContext, createAnnouncer } from './page/announcer.ts'
import { keepControls } from './page/keep-controls.ts'
import { keepFocus } from './page/keep-focus.ts'
import { keepScrollPosition } from './page/keep-scroll.ts'
import { keepGesturesToOneControl } from './page/one-gesture.ts'
import { markPresent, usePagePresent } from './page/presence.ts'
import { watchPresses } from './page/press.ts'
import { useHydrated } from './useHydrated.ts'

function watchPage(page: HTMLElement) {
  const watching = new AbortController()
  markPresent(watching.signal)
  keepGesturesToOneControl(watching.signal)
  watchPresses(watching.signal)
  keepControls(page, watching.signal)
  keepFocus(page, watching.signal)
  keepScrollPosition(page, watching.signal)
  return () => watching.abort()
}

/** The frame around everything, with the app's label beside the title. */
export function Page({ label, children }: { label: string; children: ReactNode }) {
  const [announcer] = useState(createAnnouncer)
  const { attach } = announcer
  const hydrated = useHydrated()
  return (
    <main ref={watchPage} className="page" data-hydrating={hydrated ? undefined : ''}>
      <title translate="no">{`Tasks · ${label}`}</title>
      <div className="brand">
        <h1>Tasks</h1>
        <span translate="no">{label}</span>
      </div>
      <AnnouncerContext value={announcer}>{children}</AnnouncerContext>
      {/* oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- an <output> means "loading" here */}
      <p ref={attach} className="unseen" role="status" aria-live="polite" />
    </main>
  )
}

/** For a layout. It shows its children, such as the notices, on routes that have no `Page`. */
export function OnOtherPages({ children }: { children: ReactNode }) {
  return usePagePresent() ? null : <aside className="other-page">{children}</aside>
}
