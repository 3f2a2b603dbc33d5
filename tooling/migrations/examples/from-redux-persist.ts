type Options = {
  /** The slice's name in the root reducer. */
  slice: string
  /** The `name` that the Zustand store gives to `persist`. */
  name: string
  /** The `key` of the slice's own `persistReducer`, if it has one. */
  ownKey?: string
  /** The `key` of the root's. */
  rootKey?: string
}

/**
 * Moves a slice from redux-persist's storage to that of Zustand's `persist`,
 * where it has version 0. Call it before either store is made. The old copy is
 * removed, so that it cannot come back after a sign-out.
 */
export function moveFromReduxPersist({
  slice,
  name,
  ownKey = slice,
  rootKey = 'root',
}: Options) {
  function keep(state: unknown) {
    if (localStorage.getItem(name) !== null) return
    // `persist` merges an object, so a list or a number becomes a field.
    const isObject = state instanceof Object && !Array.isArray(state)
    const fields = isObject ? state : { [slice]: state }
    localStorage.setItem(name, JSON.stringify({ state: fields, version: 0 }))
  }

  try {
    const own = read(ownKey)
    if (own) {
      const fields = Object.entries(own).filter(([key]) => key !== '_persist')
      keep(
        Object.fromEntries(
          fields.map(([key, text]) => [key, JSON.parse(text)]),
        ),
      )
      localStorage.removeItem(`persist:${ownKey}`)
    }

    const { [slice]: text, ...others } = read(rootKey) ?? {}
    if (text !== undefined) {
      keep(JSON.parse(text))
      localStorage.setItem(`persist:${rootKey}`, JSON.stringify(others))
    }
  } catch (error) {
    console.error(`Could not move ${slice}, which is left as it is.`, error)
  }
}

/** redux-persist stores each field as JSON, inside the JSON of the whole. */
const read = (key: string): Record<string, string> | null =>
  JSON.parse(localStorage.getItem(`persist:${key}`) ?? 'null')
