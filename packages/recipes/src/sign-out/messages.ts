import { request } from '../network.ts'
import { currentUser, type User } from './session.ts'

export type Message = { id: number; subject: string; unread: boolean }

const INBOXES: Record<User, Message[]> = {
  Editor: [
    { id: 1, subject: 'Your payslip', unread: true },
    { id: 2, subject: 'Cover photos', unread: false },
  ],
  Reviewer: [
    { id: 1, subject: 'Chapter two is ready', unread: true },
    { id: 2, subject: 'Style guide', unread: false },
  ],
}

/** The messages of whoever is signed in when the request is sent. */
export function fetchMessages(signal?: AbortSignal): Promise<Message[]> {
  const user = currentUser()
  return request(`messages of ${user}`, () => (user ? INBOXES[user] : []), signal)
}

/** Adds a copy to the inbox of whoever is signed in when the request is sent, and returns it. */
export function copyMessage(subject: string): Promise<Message> {
  const user = currentUser()
  return request(`copy for ${user}`, () => {
    if (!user) throw new Error('Nobody is signed in.')
    const copy = { id: INBOXES[user].length + 1, subject: `Copy of ${subject}`, unread: true }
    INBOXES[user].push(copy)
    return copy
  })
}
