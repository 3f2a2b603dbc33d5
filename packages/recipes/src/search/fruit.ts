import { request } from '../network.ts'

export type Fruit = { name: string }
export type Search = { query: string; page: number }
export type Results = { rows: Fruit[]; page: number; pageCount: number }

const PAGE_SIZE = 5

const table: Fruit[] = `Apple Apricot Banana Blackberry Blueberry Cherry Cranberry Date Fig
  Gooseberry Grape Kiwi Lemon Lime Mango Melon Orange Peach Pear Plum Raspberry Strawberry`
  .split(/\s+/)
  .map((name) => ({ name }))

/** Pages count from 1. */
export function searchFruit({ query, page }: Search, signal?: AbortSignal): Promise<Results> {
  function answer() {
    const found = table.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()))
    return {
      rows: found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
      page,
      pageCount: Math.max(1, Math.ceil(found.length / PAGE_SIZE)),
    }
  }
  return request(`search "${query}" page ${page}`, answer, signal)
}
