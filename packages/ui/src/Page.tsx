import type { ReactNode } from 'react'

/** The frame around everything, with the app's label beside the title. */
export function Page({ label, children }: { label: string; children: ReactNode }) {
  return (
    <main className="page">
      <title>{`Tasks · ${label}`}</title>
      <div className="brand">
        <h1>Tasks</h1>
        <span>{label}</span>
      </div>
      {children}
    </main>
  )
}
