// The pages, the Server Actions, the API and the WebSocket all ask here before they touch a task.

export type User = { id: string }

/** Who is asking, or `undefined` for someone who is signed out. */
export async function currentUser(): Promise<User | undefined> {
  // There is no sign-in yet, so this lets everyone in.
  return { id: '' }
}
