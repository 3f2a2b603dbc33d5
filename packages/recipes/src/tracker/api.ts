import * as v from 'valibot'

export const API_URL: string = (import.meta.env.VITE_API_URL || '/api').replace(/\/$/, '')

// Ids are compared with the URL's parameters, which are always strings.
const Id = v.pipe(v.union([v.string(), v.number()]), v.transform(String))

const Project = v.object({ id: Id, name: v.string(), openCount: v.number() })
export type Project = v.InferOutput<typeof Project>

export const Status = v.picklist(['open', 'closed'])
export type Status = v.InferOutput<typeof Status>

const Issue = v.object({ id: Id, projectId: Id, title: v.string(), status: Status })
export type Issue = v.InferOutput<typeof Issue>

const encode = encodeURIComponent

export const api = {
  getProjects: () => readCounts('/projects', v.array(Project)),
  getIssues: (projectId: string) => read(`/projects/${encode(projectId)}/issues`, v.array(Issue)),
  getIssue: (id: string) => read(`/issues/${encode(id)}`, Issue),
  createIssue: ({ projectId, title }: Pick<Issue, 'projectId' | 'title'>) =>
    write('POST', `/projects/${encode(projectId)}/issues`, Issue, { title }),
  saveStatus: ({ id, status }: Issue) => write('PATCH', `/issues/${encode(id)}`, Issue, { status }),
}

const Failure = v.object({
  message: v.string(),
  fields: v.optional(v.record(v.string(), v.string())),
})
export type Failure = v.InferOutput<typeof Failure>

/** Whatever was thrown or replied, as plain data that can be shown or stored. */
export const failureOf = (error: unknown, message = 'Something went wrong.'): Failure =>
  v.parse(v.fallback(Failure, { message }), error)

export class NetworkError extends Error {}

async function request<Reply>(
  method: string,
  path: string,
  schema: v.GenericSchema<unknown, Reply>,
  body?: object,
) {
  const response = await fetch(API_URL + path, {
    method,
    headers: body ? { 'Content-Type': 'application/json' } : {},
    body: body ? JSON.stringify(body) : null,
  }).catch((cause: unknown) => {
    throw new NetworkError('The server cannot be reached.', { cause })
  })
  const json: unknown = await response.json().catch(() => undefined)
  if (!response.ok) {
    const { message, fields } = failureOf(json, `The server answered ${response.status}.`)
    throw Object.assign(new Error(message), { fields })
  }
  const reply = v.safeParse(schema, json)
  if (reply.success) return reply.output
  throw new Error(`Unexpected reply to ${method} ${path}: ${v.summarize([reply.issues[0]])}`)
}

const pendingWrites = new Set<Promise<unknown>>()
let finishedWrites = 0

function write<Reply>(...args: Parameters<typeof request<Reply>>) {
  const reply: Promise<Reply> = request(...args).finally(() => {
    pendingWrites.delete(reply)
    finishedWrites++
  })
  pendingWrites.add(reply)
  return reply
}

/** A reply that a write has overtaken would undo it on screen, so that read is sent again. */
async function read<Reply>(path: string, schema: v.GenericSchema<unknown, Reply>): Promise<Reply> {
  const before = finishedWrites
  const reply = await request('GET', path, schema)
  return finishedWrites === before ? reply : read(path, schema)
}

/** A count does not say whether it includes a pending write, so it is taken when there is none. */
async function readCounts<Reply>(path: string, schema: v.GenericSchema<unknown, Reply>) {
  for (;;) {
    const reply = await read(path, schema)
    if (pendingWrites.size === 0) return reply
    await Promise.allSettled(pendingWrites)
  }
}
