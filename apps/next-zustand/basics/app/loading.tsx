// With Cache Components, what a page reads for each request needs a Suspense
// boundary above it. This file makes one.
export default function Loading() {
  return <p>Loading…</p>
}
