import { computed } from '@legendapp/state'
import { countsOf, summaryOf, taskWithPending, visibleIds } from '@state-lab/domain'
import { filters$ } from './filters.ts'
import { confirmed$, getTasks, pending$ } from './tasks.ts'

// A computed is diffed like any observable, so a rename gets no further than this.
export const counts$ = computed(() => countsOf(getTasks()))

// Plain functions are tracked too. Unlike a computed, they stop running when their reader unmounts.
export const getVisibleIds = () => visibleIds(getTasks(), filters$.get())

export const getSummary = () => summaryOf(getTasks())

export const getTask = (id: string) => taskWithPending(id, confirmed$[id]?.get(), pending$.get())
