import type { LaunchOptions } from '@playwright/test'
import { bundledBrowser } from './bundled.ts'
import { downloadedBrowser } from './downloaded.ts'
import { chosenBrowser, installedBrowser } from './installed.ts'

const NO_BACKGROUND_NETWORKING = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-sync',
  '--no-pings',
]

/** Options for `chromium.launch` that work on this machine, setting a browser up if need be. */
export async function launchOptions(): Promise<LaunchOptions> {
  const executablePath = chosenBrowser() ?? installedBrowser()
  const browser = executablePath ? { executablePath } : await providedBrowser()
  return { ...browser, args: [...NO_BACKGROUND_NETWORKING] }
}

const providedBrowser = () =>
  process.platform === 'linux' && process.arch === 'x64' ? bundledBrowser() : downloadedBrowser()
