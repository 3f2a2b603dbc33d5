import { type Results, searchFruit } from '@state-lab/recipes/search'
import { makeAutoObservable, reaction, runInAction } from 'mobx'

class FruitStore {
  text = ''
  query = ''
  page = 1
  results: Results | undefined = undefined
  status: 'loading' | 'ready' | 'failed' = 'loading'
  selected = new Set<string>()
  #request: AbortController | undefined
  #debounce: ReturnType<typeof setTimeout> | undefined

  constructor() {
    makeAutoObservable(this)
    // Whatever changes the query or the page, the rows follow.
    reaction(
      () => [this.query, this.page],
      () => void this.load(),
      { fireImmediately: true },
    )
  }

  setText(text: string) {
    this.text = text
    // A reaction's `delay` throttles. Waiting for a pause takes a timer.
    clearTimeout(this.#debounce)
    this.#debounce = setTimeout(() => this.search(text.trim()), 300)
  }

  search(query: string) {
    this.query = query
    this.page = 1
  }

  setPage(page: number) {
    this.page = page
  }

  async load() {
    this.#request?.abort()
    const { signal } = (this.#request = new AbortController())
    this.status = 'loading'
    try {
      const results = await searchFruit(
        { query: this.query, page: this.page },
        signal,
      )
      // A reply can still arrive after an abort, so check before using it.
      if (signal.aborted) return
      runInAction(() => {
        this.results = results
        this.status = 'ready'
      })
    } catch {
      if (!signal.aborted) runInAction(() => (this.status = 'failed'))
    }
  }

  toggleSelected(name: string) {
    if (!this.selected.delete(name)) this.selected.add(name)
  }
}

export const store = new FruitStore()
