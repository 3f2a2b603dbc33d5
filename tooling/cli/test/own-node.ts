import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The machine's Node, which may be older than the one that the workspace installs for itself. */
export const ownNode =
  (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .map((folder) => join(folder, 'node'))
    .find(existsSync) ?? process.execPath
