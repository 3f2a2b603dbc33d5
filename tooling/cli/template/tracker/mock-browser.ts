/// <reference types="msw/vite/client" />
import { delay, http } from 'msw'
import { network } from 'virtual:msw'
import { API_URL } from '../api.ts'
import { handlers } from './handlers.ts'

export function startMockApi() {
  // Slow enough to see what happens before the server answers.
  const slowly = http.all(`${API_URL}/*`, () => delay(400))
  network.configure({ handlers: [slowly, ...handlers] })
  return network.enable()
}
