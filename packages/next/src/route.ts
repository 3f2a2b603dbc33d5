import { SIGNED_OUT } from '@state-lab/api/protocol'
import { NOT_RUNNING } from './backend.ts'
import { currentUser } from './user.ts'

type Context = { params: Promise<{ path: string[] }> }

/**
 * The task API as the route handler of `app/api/[...path]`. As a route it comes after `proxy.ts`,
 * under `basePath`, and behind any route handler with a name of its own.
 */
async function handle(request: Request, { params }: Context) {
  if (!(await currentUser())) return Response.json({ message: SIGNED_OUT }, { status: 401 })
  if (!globalThis.taskService) return Response.json({ message: NOT_RUNNING }, { status: 503 })
  const path = (await params).path.map(encodeURIComponent).join('/')
  const { method, headers, body } = request
  const init = { method, headers, body, duplex: 'half' } as const
  return globalThis.taskService.fetch(new Request(new URL(`/api/${path}`, request.url), init))
}

export { handle as DELETE, handle as GET, handle as PATCH, handle as POST, handle as PUT }
