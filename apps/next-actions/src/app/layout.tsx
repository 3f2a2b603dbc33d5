import { Document } from '@state-lab/next/document'
import type { ReactNode } from 'react'

// It holds no state and reads nothing of the request, so a page outside
// `(tasks)`, such as a sign-in page, is public and can be static.
export default function RootLayout({ children }: { children: ReactNode }) {
  return <Document>{children}</Document>
}
