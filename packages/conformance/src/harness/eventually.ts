import { expect } from '@playwright/test'

/** `expect.poll`, looking again sooner: its default first wait would be most of the suite's time. */
export const eventually = <Value>(read: () => Value | Promise<Value>, message: string) =>
  expect.poll(read, { message, intervals: [2, 5, 10, 10, 20, 20, 50, 100] })
