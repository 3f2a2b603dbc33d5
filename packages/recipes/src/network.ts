export const CONDITIONS = ['Working', 'Failing', 'Losing replies']

export const network = { condition: 'Working' }

/** A mock of `fetch`. `answer` is the server's part. Replies can overtake each other. */
export async function request<Reply>(name: string, answer: () => Reply, signal?: AbortSignal) {
  const { condition } = network
  await travel(signal)
  if (condition === 'Failing') throw new Error(`The request "${name}" failed on purpose.`)
  const reply = structuredClone(answer())
  await travel(signal)
  if (condition === 'Losing replies') throw new Error(`The reply to "${name}" was lost on purpose.`)
  return reply
}

async function travel(signal?: AbortSignal) {
  await new Promise((resolve) => setTimeout(resolve, 150 + Math.random() * 450))
  signal?.throwIfAborted()
}
