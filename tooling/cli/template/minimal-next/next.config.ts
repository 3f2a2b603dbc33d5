import type { NextConfig } from 'next'

const config: NextConfig = {
  cacheComponents: true,
  partialPrefetching: true,
  // In an outage, Next then holds navigations and actions, and sends them afterwards.
  experimental: { useOffline: true },
  // For a container: output: 'standalone',
}

export default config
