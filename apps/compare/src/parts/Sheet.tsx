import type { ReactNode } from 'react'

type Props = { label: string; className: string; children: ReactNode }

/** A table that scrolls sideways when it must, by keyboard too. */
export function Sheet({ label, className, children }: Props) {
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- Safari cannot scroll it otherwise
    <section className={`card sheet ${className}`} aria-label={label} tabIndex={0}>
      <table>{children}</table>
    </section>
  )
}
