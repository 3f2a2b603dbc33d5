import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { Toaster } from 'sonner'

export function Layout({ nav, children }: { nav: ReactNode; children: ReactNode }) {
  return (
    <div className="layout">
      <nav aria-label="Projects">
        <Link to="/">Tracker</Link>
        {nav}
      </nav>
      <main>{children}</main>
      {/* Outside the routes, so that a failure shows on whatever page the user has reached. */}
      <Toaster theme="system" duration={Infinity} closeButton />
    </div>
  )
}
