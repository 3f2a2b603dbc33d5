import '@state-lab/ui/index.css'
import type { ReactNode } from 'react'
import { INLINE_SCRIPT, INLINE_STYLE } from './inline.ts'

const ICON =
  "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'><rect width='16' height='16' rx='4' fill='%234f46e5'/><path d='M4 8l3 3 5-6' fill='none' stroke='white' stroke-width='2'/></svg>"

/**
 * The root layout's markup. Its scripts apply the stored preferences before the first paint.
 * It reads nothing of the request, so a page with no data is static.
 */
export function Document({ children }: { children: ReactNode }) {
  return (
    // The scripts set attributes on this element before React hydrates it.
    <html lang="en" suppressHydrationWarning>
      <head>
        <link rel="icon" href={ICON} />
        <script dangerouslySetInnerHTML={{ __html: INLINE_SCRIPT }} />
        <style dangerouslySetInnerHTML={{ __html: INLINE_STYLE }} />
      </head>
      <body>{children}</body>
    </html>
  )
}
