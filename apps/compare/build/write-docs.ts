import { readFileSync, writeFileSync } from 'node:fs'
import { format } from 'oxfmt'
import { choosingPage, withGeneratedParts } from './choosing-page.ts'

const page = withGeneratedParts(readFileSync(choosingPage, 'utf8'))
writeFileSync(choosingPage, (await format(choosingPage, page)).code)
