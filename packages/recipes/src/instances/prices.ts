// A mock of a live feed, such as a WebSocket.

export type Metal = 'Gold' | 'Silver'

const watchers = new Set<{ metal: Metal }>()

export const subscriptions = () => Array.from(watchers, ({ metal }) => metal).sort()

/** In whole dollars. It moves every second. */
export const priceOf = (metal: Metal) =>
  (metal === 'Gold' ? 100 : 20) + (Math.floor(Date.now() / 1000) % 5)

/** Calls back every second. Returns a function that stops it. */
export function watchPrice(metal: Metal, listener: (price: number) => void) {
  const watcher = { metal }
  const timer = setInterval(() => listener(priceOf(metal)), 1000)
  watchers.add(watcher)
  return () => {
    clearInterval(timer)
    watchers.delete(watcher)
  }
}
