import { join } from 'node:path'
import { rolldown } from 'rolldown'
import { siteDir } from '../paths.ts'

/** The frame gets its code in messages, so it needs no network at all. */
const POLICY = `default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data:; form-action 'none'`

/** The page in which edited code runs. */
export async function buildFrame(): Promise<string> {
  await using bundle = await rolldown({ input: join(siteDir, 'src/sandbox/main.ts') })
  const { output } = await bundle.generate({ format: 'iife', minify: true })
  return `<!doctype html>
<html lang="en">
<meta charset="UTF-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Your code</title>
<div id="root"></div>
<script>${output[0].code}</script>
`
}
