import { codeToTokensBase, createCssVariablesTheme } from 'shiki'
import type { Line } from '../src/data/types.ts'

const LANGUAGES = ['ts', 'tsx', 'json', 'css'] as const

// With this theme a token's colour names its kind, and the site's styles do the colouring.
const theme = createCssVariablesTheme({ variablePrefix: '--' })
const kindOf = (color = '') => /--token-([\w-]+)/.exec(color)?.[1] ?? ''

export async function highlight(source: string, path: string): Promise<Line[]> {
  const lines = await codeToTokensBase(source.replaceAll('\r\n', '\n').trimEnd(), {
    lang: LANGUAGES.find((extension) => path.endsWith(`.${extension}`)) ?? 'text',
    theme,
    // The default gives up on a line after half a second, which a busy machine can reach.
    tokenizeTimeLimit: 0,
  })
  return lines.map((tokens) => tokens.map(({ content, color }) => [content, kindOf(color)]))
}
