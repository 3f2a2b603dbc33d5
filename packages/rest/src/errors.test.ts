import { expect, test } from 'vitest'
import { wordsIn } from './errors.ts'

test.each([
  ['DRF', { title: ['Too long.'], non_field_errors: ['Locked.'] }, 'title: Too long. Locked.'],
  ['DRF', { detail: 'Not allowed.' }, 'Not allowed.'],
  ['Rails', { errors: { title: ["can't be blank"] } }, "title: can't be blank."],
  ['Rails', { errors: ["Title can't be blank"] }, "Title can't be blank."],
  ['Laravel', { message: 'Invalid.', errors: { title: ['Required.'] } }, 'title: Required.'],
  ['RFC 9457', { type: 'about:blank', title: 'No credit', detail: 'You have 30.' }, 'You have 30.'],
  [
    'RFC 9457',
    { title: 'Invalid', errors: [{ detail: 'too long', pointer: '#/title' }] },
    'title: too long.',
  ],
  [
    'RFC 7807',
    { title: 'Invalid', 'invalid-params': [{ name: 'title', reason: 'short' }] },
    'title: short.',
  ],
  [
    'JSON:API',
    { errors: [{ detail: 'Bad.', source: { pointer: '/data/attributes/title' } }] },
    'title: Bad.',
  ],
  [
    'FastAPI',
    { detail: [{ loc: ['body', 'title'], msg: 'Field required' }] },
    'title: Field required.',
  ],
  ['a nested error', { error: { code: 7, message: 'No.' } }, 'No.'],
  ['no words', { code: 7 }, ''],
])('%s: %j', (_, body, words) => expect(wordsIn(body).join(' ')).toBe(words))
