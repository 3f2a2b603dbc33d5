import type { KeyboardEvent } from 'react'

export const capitalized = (word: string) => word.charAt(0).toUpperCase() + word.slice(1)

/** Whether an input method is using this key. Safari ends composition first and only reports 229. */
export const isComposing = ({ nativeEvent }: KeyboardEvent) =>
  nativeEvent.isComposing || nativeEvent.keyCode === 229
