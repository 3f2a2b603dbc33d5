import { LIMITS } from '@state-lab/domain'
import type { NextConfig } from 'next'

process.env.NEXT_TELEMETRY_DISABLED = '1'

export const sharedConfig = {
  cacheComponents: true,
  partialPrefetching: true,
  // The document's language. Left to their own, server and browser could sort titles differently.
  compiler: { define: { SORT_LOCALE: 'en' } },
  // `typecheck` does this.
  typescript: { ignoreBuildErrors: true },
  images: { unoptimized: true },
  poweredByHeader: false,
  // The WebSocket asks this route before each message.
  logging: { incomingRequests: { ignore: [/\/api\/events/] } },
  // These would write files into the project, call the registry or open another endpoint.
  agentRules: false,
  experimental: {
    // In an outage, Next then waits and tries again. By default it loads the page, which fails.
    useOffline: true,
    agentUpgrade: false,
    mcpServer: false,
    serverActions: { bodySizeLimit: LIMITS.requestBytes },
    // With a src/proxy.ts, Next cuts a body short at this size. Only one that is too large may be.
    proxyClientMaxBodySize: LIMITS.requestBytes * 2,
    // For an app this small, these take longer than they save. In development, source maps stay on.
    turbopackFileSystemCacheForBuild: false,
    turbopackSourceMaps: process.env.NODE_ENV === 'development',
    turbopackInputSourceMaps: process.env.NODE_ENV === 'development',
    preloadEntriesOnStart: false,
    // Starts no second process to look at the pages.
    workerThreads: true,
  },
} satisfies NextConfig
