import { expect, test } from 'vitest'
import { isBlank } from './blank.ts'
import { noticesOnSend } from './change-notices.ts'
import { removal } from './change.ts'

test.each([
  ['nothing', ''],
  ['white space', ' \t\r\n\u00a0\u0085\u3000'],
  ['a zero-width space', '\u200b'],
  ['joiners', '\u200c\u200d\u2060'],
  ['direction marks', '\u200e\u202e\u2066\u061c'],
  ['a soft hyphen and a byte order mark', '\u00ad\ufeff'],
  ['Hangul fillers', '\u3164\u115f\u1160\uffa0'],
  ['variation selectors and tags', '\ufe0f\u{e0100}\u{e0067}'],
  ['control characters', '\u0000\u001b\u007f'],
  ['an empty Braille cell', '\u2800'],
  ['a mixture', ' \u200b \u2800\n'],
])('blank: %s', (_, text) => expect(isBlank(text)).toBe(true))

test.each(['a', '0', '.', '\u200ba', '👩\u200d💻', 'می\u200cروم', '\u2801', '\u0301', '𠮷'])(
  'not blank: %j',
  (text) => expect(isBlank(text)).toBe(false),
)

test('a notice has a name for a task whose title shows nothing', () => {
  expect(noticesOnSend([], removal([{ id: 'a', title: '\u200b' }]))[0].message).toBe(
    'Deleted an untitled task.',
  )
})
